#pragma once

#include <vector>

#include "core/check/checker.hpp"
#include "daemon/push/notice.hpp"

namespace twinprint {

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
