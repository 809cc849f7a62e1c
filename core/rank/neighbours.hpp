#pragma once

#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "core/index/lazy_table.hpp"
#include "core/score/pair_scorer.hpp"

namespace twinprint {

// The answers that a pair is shown beside, so that a reader can tell what its score means in this class.

/// FindingSide::nearest_unflagged of each submission.
class NearestUnflagged {
 public:
  /// `pairs` come best first, with the detector's flags.
  NearestUnflagged(const SubmissionTable& table, std::span<const ScoredPair> pairs);

  void add_to(Finding& finding) const;

 private:
  std::map<std::string_view, Neighbour> m_by_name;
};

/// FindingSide::typical of each submission, worked out at first use. Thread-safe; it borrows the scorer.
class TypicalAnswers {
 public:
  explicit TypicalAnswers(const PairScorer& scorer);

  void add_to(Finding& finding) const;

 private:
  /// Those of the sample who are neither flagged with the submission nor too small, by ascending score.
  std::vector<Neighbour> unflagged_with(SubmissionId submission) const;

  const PairScorer& m_scorer;
  std::vector<SubmissionId> m_sample;
  LazyTable<std::vector<Neighbour>> m_unflagged;
};

}  // namespace twinprint
