#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/check/push.hpp"
#include "core/git/repository.hpp"
#include "core/source/read_options.hpp"

// From a ref of a repository to a RefChange, for every way in: the hook, the Action, webhooks and the sweep.
namespace twinprint {

/// An id as Git and the forges announce a push: empty for all zeros, and none for text that is no id.
std::optional<std::string> announced_id(std::string_view text);

/// The ref at the commit that `id` leads to through any tags, with that commit's date and files. None for a blob or a
/// tree. Throws Error if the commit cannot be read.
std::optional<RefChange> read_ref(const Repository& repository, std::string_view ref, std::string_view id,
                                  const ReadOptions& options);

/// RefChange::still_reaches for a change that has landed in `repository`; null if it took nothing away.
/// What cannot be read counts as reached, as the mark is not worth holding up a push's record for.
std::function<bool(std::string_view)> reach_after(const RefChange& change,
                                                  std::shared_ptr<const Repository> repository);

}  // namespace twinprint
