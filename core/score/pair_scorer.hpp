#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/score/cohort_index.hpp"

namespace twinprint {

/// How two submissions compare, in the versions that are most alike. Small, as a report holds one for every candidate.
struct ScoredPair {
  VersionId a = 0;
  VersionId b = 0;
  double score = 0;
  double share_a = 0;
  double share_b = 0;
  std::size_t detector = 0;  ///< The one that gave the score, as an index into CohortIndex::detectors().
  bool flagged = false;
  std::vector<Metric> metrics;
  bool enough_rare_code = false;  ///< By any detector that flags the pair.
};

/// Scores pairs with every chosen detector, for one check or report. Thread-safe; it must not be used after the cohort
/// has changed. No result depends on which of a pair is given first.
class PairScorer {
 public:
  /// Files that have spread as far as `set_aside` count towards no score, unless the settings say that all do.
  explicit PairScorer(const CohortIndex& cohort, Spread set_aside = Spread::widespread);

  const CohortIndex& cohort() const { return m_cohort; }
  const SubmissionTable& table() const { return m_cohort.table(); }
  /// As the first detector's fingerprints show it.
  const FileSpread& spread() const { return m_spread; }
  const CountedDocuments& counted() const { return m_counted; }
  const Comparer& comparer(std::size_t detector) const { return *m_comparers[detector]; }
  const Document& document(DocumentId id) const { return *m_documents[id]; }
  const CanonicalForm& canonical(DocumentId id) const { return m_marked[id].canonical(); }

  /// The submissions worth comparing with one version, or with any version of a submission; up to `limit` a detector.
  std::vector<SubmissionId> candidates_of_version(VersionId version, std::size_t limit) const;
  std::vector<SubmissionId> candidates_of_submission(SubmissionId submission, std::size_t limit) const;

  ScoredPair score_versions(VersionId a, VersionId b) const;
  /// None unless it is flagged, which can be ruled out at less than the cost of a score.
  std::optional<ScoredPair> flagged_pair(VersionId a, SubmissionId b) const;
  /// Prefers the latest versions, unless earlier ones are clearly more alike.
  ScoredPair score_submissions(SubmissionId a, SubmissionId b) const;

  Comparison compare(std::size_t detector, VersionId a, VersionId b) const;

 private:
  ScoredPair best_of(VersionId a, VersionId b, std::span<const std::pair<VersionId, VersionId>> earlier) const;
  MarkedDocument mark(DocumentId id) const;
  bool could_be_flagged(VersionId a, VersionId b) const;
  bool in_fixed_order(VersionId a, VersionId b) const;

  const CohortIndex& m_cohort;
  FileSpread m_spread;
  CountedDocuments m_counted;
  LazyTable<std::shared_ptr<const Document>> m_documents;
  LazyTable<MarkedDocument> m_marked;
  std::vector<std::unique_ptr<const Comparer>> m_comparers;
};

}  // namespace twinprint
