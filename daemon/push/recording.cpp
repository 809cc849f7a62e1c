#include "daemon/push/recording.hpp"

#include <algorithm>
#include <system_error>
#include <vector>

#include <spdlog/spdlog.h>

#include "core/check/ref_change.hpp"
#include "core/util/printable.hpp"
#include "daemon/push/pushed_code.hpp"
#include "daemon/push/receipt.hpp"

namespace twinprint {
namespace {

/// A quarantine that is older was left behind by a Git that was killed.
constexpr std::chrono::minutes k_quarantine_life(10);

bool in_quarantine(const Notice& notice) {
  std::error_code unreadable;
  return !notice.quarantine.empty() && std::filesystem::exists(notice.quarantine, unreadable);
}

void record_unanswered(const Notice& notice, const Ownership& owner, Checker& checker) {
  // The repository is the better source, as the hook leaves large files out. It lacks a push that was refused.
  auto repository = in_quarantine(notice) ? nullptr : open_if_readable(notice);
  const auto holds = [&](const RefUpdate& update) {
    return update.new_id.empty() || repository->contains(update.new_id);
  };
  if (!repository || !std::ranges::all_of(notice.updates, holds)) {
    repository = std::make_shared<Repository>(open_pushed_objects(notice));
  }
  record_unseen_work(notice, owner, checker);
  record_pushed_code(*repository, notice.updates, *owner.assignment, push_of(notice, owner, Fate::pending), checker);
}

/// The hook says what was lost where the daemon may be unable to look.
RefChange landed_change(const RefUpdate& update, const Notice& notice,
                        const std::shared_ptr<const Repository>& repository) {
  RefChange change{.ref = update.ref, .old_commit = update.old_id, .commit = update.new_id};
  if (!notice.lost.empty()) {
    change.still_reaches = [&notice](std::string_view commit) { return !notice.lost.contains(commit); };
  } else if (repository) {
    change.still_reaches = reach_after(change, repository);
  }
  return change;
}

void record_landing(const Notice& notice, const Ownership& owner, Checker& checker) {
  record_unseen_work(notice, owner, checker);
  const auto repository = open_if_readable(notice);
  Push push = push_of(notice, owner, Fate::landed);
  for (const RefUpdate& update : notice.updates) {
    push.refs.push_back(landed_change(update, notice, repository));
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
