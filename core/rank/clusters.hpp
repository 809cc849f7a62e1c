#pragma once

#include <span>
#include <vector>

#include "core/rank/panel.hpp"
#include "core/rank/report.hpp"

namespace twinprint {

/// The connected parts of the graph of flagged pairs, largest first.
std::vector<Cluster> find_clusters(const Register& roll, std::span<const ScoredPair> pairs);

}  // namespace twinprint
