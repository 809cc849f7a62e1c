#pragma once

#include <span>
#include <vector>

#include "core/model/finding.hpp"
#include "core/model/report.hpp"
#include "core/score/pair_scorer.hpp"

namespace twinprint {

/// The finding with its score alone.
Finding outline_finding(const PairScorer& scorer, const ScoredPair& pair);

/// The finding with its matches, and the evidence that takes no look at the rest of the class. Holders, rare texts, and
/// the nearest and typical answers are left to the caller.
Finding explain_finding(const PairScorer& scorer, const ScoredPair& pair);

/// The connected parts of the graph of flagged pairs, largest first.
std::vector<Cluster> find_clusters(const SubmissionTable& table, std::span<const ScoredPair> pairs);

/// Gathers the matches of findings into groups, longest first; with `within`, also the clones inside each student's
/// latest version. `pairs` are what the findings were made from, in the same order.
std::vector<CloneGroup> find_clone_groups(const PairScorer& scorer, std::span<const ScoredPair> pairs,
                                          std::span<const Finding> findings, bool within);

/// The files that are widespread or doubtful, each once.
std::vector<WidespreadFile> list_widespread_files(const PairScorer& scorer);

/// Searches the students' borrowed files, in any version, for others' own code.
std::vector<BorrowedMatch> find_borrowed_matches(const PairScorer& scorer);

/// A note on the files that a rule took for libraries, though nearly every student's is different. None if there is
/// none.
std::optional<std::string> doubt_borrowed_files(const SubmissionTable& table);

/// Fills in what a report says of the class as a whole: submissions, histogram, starters, skipped items and notes.
/// Its clusters must be there already.
void summarise_class(const PairScorer& scorer, std::span<const ScoredPair> pairs, Report& report);

}  // namespace twinprint
