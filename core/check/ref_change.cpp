#include "core/check/ref_change.hpp"

#include <algorithm>
#include <utility>

#include "core/git/objects.hpp"
#include "core/intake/read.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

bool took_commits_away(const RefChange& change, const Repository& repository) try {
  return !change.old_commit.empty() &&
         (change.commit.empty() || !repository.is_ancestor(change.old_commit, change.commit));
} catch (const Error&) {
  return false;
}

bool any_ref_reaches(const Repository& repository, std::string_view commit) try {
  return std::ranges::any_of(repository.refs(), [&](const GitRef& ref) {
    const std::optional<std::string> tip = repository.peel_to_commit(ref.id);
    return tip && repository.is_ancestor(commit, *tip);
  });
} catch (const Error&) {
  return true;
}

}  // namespace

std::optional<std::string> announced_id(std::string_view text) {
  if (!is_object_id(text)) {
    return std::nullopt;
  }
  return std::string(text.find_first_not_of('0') == std::string_view::npos ? "" : text);
}

std::optional<RefChange> read_ref(const Repository& repository, std::string_view ref, std::string_view id,
                                  const ReadOptions& options) {
  const std::optional<std::string> commit = repository.peel_to_commit(id);
  if (!commit) {
    return std::nullopt;
  }
  return RefChange{.ref = std::string(ref),
                   .commit = *commit,
                   .claimed = repository.claimed_date(*commit),
                   .tree = read_commit(repository, *commit, options)};
}

std::function<bool(std::string_view)> reach_after(const RefChange& change,
                                                  std::shared_ptr<const Repository> repository) {
  if (!took_commits_away(change, *repository)) {
    return nullptr;
  }
  return [landed_in = std::move(repository)](std::string_view commit) { return any_ref_reaches(*landed_in, commit); };
}

}  // namespace twinprint
