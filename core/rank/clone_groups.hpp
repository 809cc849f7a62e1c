#pragma once

#include <span>
#include <vector>

#include "core/rank/panel.hpp"
#include "core/rank/report.hpp"

namespace twinprint {

/// Gathers the matches of findings into groups, longest first; with `within`, also the clones inside each student's
/// latest version. `pairs` are what the findings were made from, in the same order.
std::vector<CloneGroup> find_clone_groups(const Panel& panel, std::span<const ScoredPair> pairs,
                                          std::span<const Finding> findings, bool within);

}  // namespace twinprint
