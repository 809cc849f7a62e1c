#include "daemon/push/recording.hpp"

#include <algorithm>
#include <system_error>
#include <vector>

#include <spdlog/spdlog.h>

#include "core/util/printable.hpp"
#include "daemon/push/pushed_code.hpp"
#include "daemon/push/receipt.hpp"
#include "daemon/push/unseen_work.hpp"

namespace twinprint {
namespace {

/// A quarantine that is older was left behind by a Git that was killed.
constexpr std::chrono::minutes k_quarantine_life(10);

bool in_quarantine(const Notice& notice) {
  std::error_code unreadable;
  return !notice.quarantine.empty() && std::filesystem::exists(notice.quarantine, unreadable);
}

bool any_ref_reaches(const Repository& repository, std::string_view commit) {
  return std::ranges::any_of(repository.refs(), [&](const GitRef& ref) {
    const std::optional<std::string> tip = repository.peel_to_commit(ref.id);
    return tip && repository.is_ancestor(commit, *tip);
  });
}

/// For marks that are worth having, but not worth holding up a push's record for.
bool true_if_unreadable(const std::function<bool()>& question) {
  try {
    return question();
  } catch (const Error&) {
    return true;
  }
}

void record_unanswered(const Notice& notice, const Ownership& owner, Checker& checker) {
  // The repository is the better source, as the hook leaves large files out. It lacks a push that was refused.
  std::optional<Repository> repository = in_quarantine(notice) ? std::nullopt : open_if_readable(notice);
  const auto holds = [&](const RefUpdate& update) {
    return update.new_id.empty() || repository->contains(update.new_id);
  };
  if (!repository || !std::ranges::all_of(notice.updates, holds)) {
    repository = open_pushed_objects(notice);
  }
  record_unseen_work(notice, owner, checker);
  record_pushed_code(*repository, notice.updates, *owner.assignment, push_of(notice, owner, Fate::pending), checker);
}

/// Null if the update took nothing away.
std::function<bool(std::string_view)> reach_after(const RefUpdate& update, const Notice& notice,
                                                  const std::optional<Repository>& repository) {
  if (!notice.lost.empty()) {
    return [&](std::string_view commit) { return !notice.lost.contains(commit); };
  }
  if (!repository || update.old_id.empty() || (!update.new_id.empty() && true_if_unreadable([&] {
        return repository->is_ancestor(update.old_id, update.new_id);
      }))) {
    return nullptr;
  }
  return
      [&](std::string_view commit) { return true_if_unreadable([&] { return any_ref_reaches(*repository, commit); }); };
}

void record_landing(const Notice& notice, const Ownership& owner, Checker& checker) {
  record_unseen_work(notice, owner, checker);
  const std::optional<Repository> repository = open_if_readable(notice);
  Push push = push_of(notice, owner, Fate::landed);
  for (const RefUpdate& update : notice.updates) {
    push.refs.push_back({.ref = update.ref,
                         .old_commit = update.old_id,
                         .commit = update.new_id,
                         .still_reaches = reach_after(update, notice, repository)});
  }
  std::vector<RefUpdate> unknown;
  for (const std::size_t index : checker.settle(push)) {
    unknown.push_back(notice.updates.at(index));
  }
  if (!unknown.empty()) {
    record_pushed_code(open_pushed_objects(notice), unknown, *owner.assignment, push_of(notice, owner, Fate::landed),
                       checker);
    checker.settle(push);  // Now that it is known, what it overwrote can be marked.
  }
}

/// None if the repository cannot tell.
std::optional<Fate> fate_in(const std::string& location, const Origin& origin) try {
  const Repository repository = Repository::open(location);
  const std::vector<GitRef> refs = repository.refs();
  const auto ref = std::ranges::find(refs, origin.ref, &GitRef::name);
  const std::optional<std::string> tip = ref == refs.end() ? std::nullopt : repository.peel_to_commit(ref->id);
  return tip && repository.is_ancestor(origin.commit, *tip) ? Fate::landed : Fate::refused;
} catch (const Error& error) {
  spdlog::debug("a push stays pending: {}", printable(error.what()));
  return std::nullopt;
}

}  // namespace

bool is_ripe(const Notice& notice) {
  return notice.event != Notice::Event::pre_receive || !notice.objects.empty() || !in_quarantine(notice) ||
         now() - notice.time > k_quarantine_life;
}

void record_notice(const Notice& notice, const Ownership& owner, Checker& checker) {
  switch (notice.event) {
    case Notice::Event::pre_receive:
      record_unanswered(notice, owner, checker);
      break;
    case Notice::Event::post_receive:
      record_landing(notice, owner, checker);
      break;
    case Notice::Event::told:
      redeem_receipt(notice.receipt, checker);
      break;
  }
}

bool settle_pending(const Course& course, const Assignment& assignment, Checker& checker, Timestamp before) {
  std::vector<PushRecord> pending = checker.store().pushes().pending();
  std::erase_if(pending, [&](const PushRecord& record) { return record.origin.received >= before; });
  if (pending.empty()) {
    return false;
  }
  const std::vector<CourseRepository> repositories = local_repositories(course, assignment);
  bool any_landed = false;
  for (const PushRecord& record : pending) {
    const auto own = std::ranges::find(repositories, record.author.name,
                                       [](const CourseRepository& repository) { return repository.owner.author.name; });
    const std::optional<Fate> fate = own == repositories.end() ? std::nullopt : fate_in(own->location, record.origin);
    if (fate) {
      checker.settle(
          {.author = record.author,
           .fate = *fate,
           .received = record.origin.received,
           .refs = {{.ref = record.origin.ref, .old_commit = record.old_commit, .commit = record.origin.commit}}});
      any_landed = any_landed || fate == Fate::landed;
    }
  }
  return any_landed;
}

}  // namespace twinprint
