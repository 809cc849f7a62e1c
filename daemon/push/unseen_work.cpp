#include <algorithm>
#include <chrono>

#include <spdlog/spdlog.h>

#include "core/git/ref_names.hpp"
#include "core/util/printable.hpp"
#include "daemon/push/pushed_code.hpp"
#include "daemon/push/recording.hpp"

namespace twinprint {

std::vector<RefUpdate> branches_beside_new_refs(const Notice& notice) try {
  const bool makes_ref = std::ranges::any_of(notice.updates, &std::string::empty, &RefUpdate::old_id);
  const auto repository = makes_ref ? open_if_readable(notice) : nullptr;
  std::vector<RefUpdate> branches;
  for (const GitRef& ref : repository ? repository->refs() : std::vector<GitRef>()) {
    const bool is_pushed = std::ranges::find(notice.updates, ref.name, &RefUpdate::ref) != notice.updates.end();
    if (is_branch(ref.name) && !is_pushed) {
      branches.push_back({.new_id = ref.id, .ref = ref.name});
    }
  }
  return branches;
} catch (const Error& error) {
  spdlog::debug("cannot list the branches: {}", printable(error.what()));
  return {};
}

void record_unseen_work(const Notice& notice, const Ownership& owner, Checker& checker,
                        std::vector<RefUpdate> tips) try {
  for (const RefUpdate& update : notice.updates) {
    tips.push_back({.new_id = update.old_id, .ref = update.ref});
  }
  std::erase_if(tips, [&](const RefUpdate& tip) {
    return tip.new_id.empty() || checker.store().pushes().holds(owner.author, tip.new_id);
  });
  const auto repository = tips.empty() ? nullptr : open_if_readable(notice);
  if (!repository) {
    return;
  }
  Push earlier = push_of(notice, owner, Fate::landed);
  earlier.pusher.clear();
  earlier.received = notice.time - std::chrono::milliseconds(1);
  earlier.undated = true;
  record_pushed_code(*repository, tips, *owner.assignment, earlier, checker);
} catch (const BadNotice& error) {
  spdlog::debug("cannot read what was there before a push: {}", printable(error.what()));
}

}  // namespace twinprint
