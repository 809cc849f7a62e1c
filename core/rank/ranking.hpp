#pragma once

#include <vector>

#include "core/model/report.hpp"
#include "core/score/pair_scorer.hpp"

namespace twinprint {

/// Scores each student against their nearest classmates and archives, and gives each pair once, best first.
/// `min_score` and `top` change nothing here.
std::vector<ScoredPair> rank_class(const PairScorer& scorer, const ReportOptions& options);

/// As rank_class(), for two submissions: their own pair, and each with its nearest classmates and archives.
std::vector<ScoredPair> rank_around(const PairScorer& scorer, SubmissionId a, SubmissionId b);

/// As Cohort::check().
std::vector<Finding> check_version(const PairScorer& scorer, VersionId version);

/// Sorts pairs by descending score, and equal ones by name.
void sort_best_first(const SubmissionTable& table, std::vector<ScoredPair>& pairs);

}  // namespace twinprint
