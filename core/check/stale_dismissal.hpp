#pragma once

#include <memory>
#include <span>

#include "core/model/library.hpp"
#include "core/model/settings.hpp"
#include "core/model/snapshot.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

/// A dismissal holds hashes of tokens, and a later release may read the same files as other tokens. If it holds any
/// that the pair's versions of its time no longer give, this adds to it all the code that those versions share, as
/// they are read today. `versions` must have the pair's, oldest first. It may compare each of them, so call it only
/// when the dismissal seems to give way.
void renew_stale_dismissal(Decision& dismissal, std::span<const Version> versions, Settings settings,
                           const std::shared_ptr<Library>& library);

}  // namespace twinprint
