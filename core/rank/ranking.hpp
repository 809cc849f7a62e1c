#pragma once

#include <vector>

#include "core/rank/panel.hpp"
#include "core/rank/report_options.hpp"

namespace twinprint {

/// Scores each student against their nearest classmates and archives, and gives each pair once, best first.
/// A long list of best pairs draws on more candidates than the settings ask for.
std::vector<ScoredPair> rank_class(const Panel& panel, const ReportOptions& options);

/// Sorts pairs by descending score, and equal ones by name.
void sort_best_first(const Register& roll, std::vector<ScoredPair>& pairs);

}  // namespace twinprint
