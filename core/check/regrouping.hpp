#pragma once

#include <functional>
#include <vector>

#include "core/intake/entries.hpp"
#include "core/store/store.hpp"

namespace twinprint {

// A store may hold an archive as it was grouped before: entry by entry, or with other files in it.

/// Gives an entry the name under which just its work is stored, so that staff's decisions still hold. What is stored
/// under the name of a part of it, or of a folder above it, is noted as regrouped.
void follow_regrouping(std::vector<Entry>& entries, const std::function<Author(const Entry&)>& author_of,
                       const Store& store);

/// Those facts stay in the store, but are no longer compared.
void drop_regrouped(std::vector<Version>& versions, const Store& store);

}  // namespace twinprint
