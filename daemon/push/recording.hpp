#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/check/checker.hpp"
#include "daemon/push/notice.hpp"

namespace twinprint {

/// Whether the notice can be recorded now. One without objects must wait until Git has moved them out of quarantine.
bool is_ripe(const Notice& notice);

/// Records what a notice says for which nobody waits: a push that went unanswered, a landing, or an answer that was
/// seen. Doing so twice changes nothing. Throws BadNotice, or Error for a fault of the store.
void record_notice(const Notice& notice, const Ownership& owner, Checker& checker);

/// Decides the fate of pushes from before `before` that post-receive never reported, such as those that a later hook
/// refused, by looking at their repositories. Those in repositories that cannot be read from here stay pending.
/// Returns whether any had landed.
bool settle_pending(const Course& course, const Assignment& assignment, Checker& checker, Timestamp before);

// Work that reached a repository before its hooks did. Unless the store learns of it, the next push passes for its
// arrival, and its author is warned of a copy that somebody has made meanwhile.

/// The repository's other branches as they are now, if the notice makes a new ref, which does not say what it grew
/// from.
std::vector<RefUpdate> branches_beside_new_refs(const Notice& notice);

/// Records, as undated, those commits that the store lacks: of `tips`, and of the notice's refs before their updates.
/// Passes over what cannot be read from here. Throws Error for a fault of the store.
void record_unseen_work(const Notice& notice, const Ownership& owner, Checker& checker,
                        std::vector<RefUpdate> tips = {});

}  // namespace twinprint
