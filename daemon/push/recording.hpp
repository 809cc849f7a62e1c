#pragma once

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

}  // namespace twinprint
