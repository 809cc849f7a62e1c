#include "core/rank/ranking.hpp"

#include <algorithm>
#include <atomic>
#include <tuple>

#include "core/explain/explain.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

using SubmissionPair = std::pair<SubmissionId, SubmissionId>;

std::size_t candidate_limit(const CohortIndex& cohort) {
  const std::size_t submissions = cohort.table().submissions().size();
  const bool affords_all = std::ranges::all_of(cohort.detectors(), [&](const IndexedDetector& detector) {
    return submissions * (submissions - 1) / 2 <= detector.instance->affordable_pairs();
  });
  return affords_all ? submissions : std::min(cohort.settings().candidates, submissions);
}

/// The student first, or the lesser name of two.
SubmissionPair in_report_order(const SubmissionTable& table, SubmissionId a, SubmissionId b) {
  const auto key = [&](SubmissionId id) {
    return std::tie(table.submissions()[id].standing, table.submissions()[id].name);
  };
  return key(a) < key(b) ? SubmissionPair(a, b) : SubmissionPair(b, a);
}

std::vector<SubmissionPair> candidate_pairs(const PairScorer& scorer, const ReportOptions& options) {
  const std::size_t limit = candidate_limit(scorer.cohort());
  const std::vector<Submission>& submissions = scorer.table().submissions();
  std::vector<std::vector<SubmissionId>> candidates(submissions.size());
  parallel_for(submissions.size(), [&](std::size_t id) {
    if (submissions[id].standing == Standing::student) {
      candidates[id] = scorer.candidates_of_submission(static_cast<SubmissionId>(id), limit);
    }
  });
  std::vector<SubmissionPair> pairs;
  for (SubmissionId id = 0; id < submissions.size(); ++id) {
    for (const SubmissionId other : candidates[id]) {
      pairs.push_back(in_report_order(scorer.table(), id, other));
    }
  }
  for (const auto& [name_a, name_b] : options.also_listed) {
    const std::optional<SubmissionId> a = scorer.table().find_submission(name_a);
    const std::optional<SubmissionId> b = scorer.table().find_submission(name_b);
    if (a && b && scorer.table().may_pair(*a, *b)) {
      pairs.push_back(in_report_order(scorer.table(), *a, *b));
    }
  }
  sort_unique(pairs);
  return pairs;
}

/// A file that only a pair holds so far may be a library. So a student is told only if the rest is flagged too.
void doubt_lone_files(const PairScorer& scorer, VersionId version, std::vector<ScoredPair>& pairs) {
  const auto is_doubtful = [&](DocumentId id) { return scorer.spread().of(id) == Spread::doubtful; };
  if (pairs.empty() || std::ranges::none_of(scorer.table().versions()[version].documents, is_doubtful)) {
    return;
  }
  const PairScorer without_them(scorer.cohort(), Spread::doubtful);
  for (ScoredPair& pair : pairs) {
    pair.enough_rare_code = pair.enough_rare_code && without_them.score_versions(pair.a, pair.b).enough_rare_code;
  }
}

}  // namespace

std::vector<ScoredPair> rank_class(const PairScorer& scorer, const ReportOptions& options) {
  constexpr std::size_t pairs_between_reports = 256;
  const std::vector<SubmissionPair> candidates = candidate_pairs(scorer, options);
  std::vector<ScoredPair> pairs(candidates.size());
  std::atomic<std::size_t> finished = 0;
  parallel_for(candidates.size(), [&](std::size_t i) {
    pairs[i] = scorer.score_submissions(candidates[i].first, candidates[i].second);
    const std::size_t done = ++finished;
    if (options.progress && (done % pairs_between_reports == 0 || done == candidates.size())) {
      options.progress("Comparing", done, candidates.size());
    }
  });
  sort_best_first(scorer.table(), pairs);
  return pairs;
}

std::vector<ScoredPair> rank_around(const PairScorer& scorer, SubmissionId a, SubmissionId b) {
  std::vector<SubmissionPair> candidates{in_report_order(scorer.table(), a, b)};
  for (const SubmissionId submission : {a, b}) {
    for (const SubmissionId other : scorer.candidates_of_submission(submission, candidate_limit(scorer.cohort()))) {
      candidates.push_back(in_report_order(scorer.table(), submission, other));
    }
  }
  sort_unique(candidates);
  std::vector<ScoredPair> pairs(candidates.size());
  parallel_for(candidates.size(),
               [&](std::size_t i) { pairs[i] = scorer.score_submissions(candidates[i].first, candidates[i].second); });
  sort_best_first(scorer.table(), pairs);
  return pairs;
}

std::vector<Finding> check_version(const PairScorer& scorer, VersionId version) {
  const std::vector<SubmissionId> candidates =
      scorer.candidates_of_version(version, scorer.cohort().settings().candidates);
  std::vector<std::optional<ScoredPair>> scored(candidates.size());
  parallel_for(scored.size(), [&](std::size_t i) { scored[i] = scorer.flagged_pair(version, candidates[i]); });
  std::vector<ScoredPair> pairs;
  for (std::optional<ScoredPair>& pair : scored) {
    if (pair) {
      pairs.push_back(std::move(*pair));
    }
  }
  doubt_lone_files(scorer, version, pairs);
  sort_best_first(scorer.table(), pairs);
  std::vector<Finding> findings(pairs.size());
  parallel_for(pairs.size(), [&](std::size_t i) { findings[i] = explain_finding(scorer, pairs[i]); });
  return findings;
}

void sort_best_first(const SubmissionTable& table, std::vector<ScoredPair>& pairs) {
  std::ranges::sort(pairs, [&](const ScoredPair& x, const ScoredPair& y) {
    const auto names = [&](const ScoredPair& pair) {
      return std::tie(table.submission_of(pair.a).name, table.submission_of(pair.b).name);
    };
    return x.score != y.score ? x.score > y.score : names(x) < names(y);
  });
}

}  // namespace twinprint
