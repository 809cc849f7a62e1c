#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/rank/indexed_class.hpp"

namespace twinprint {

/// How two members compare, in the versions that are most alike. Small, as a report holds one for every candidate.
struct ScoredPair {
  VersionId a = 0;
  VersionId b = 0;
  double score = 0;
  double share_a = 0;
  double share_b = 0;
  std::size_t track = 0;  ///< The one that gave the score.
  bool flagged = false;
  std::vector<Metric> metrics;
};

/// Every chosen detector's judge, for one check or report. Thread-safe; it must not be used after the class has
/// changed. No result depends on which of a pair is given first.
class Panel {
 public:
  explicit Panel(const IndexedClass& indexed);

  const IndexedClass& indexed() const { return m_class; }
  const Register& roll() const { return m_class.roll(); }
  const Judge& judge(std::size_t track) const { return *m_judges[track]; }
  const Document& document(DocumentId id) const { return *m_documents[id]; }
  const CanonicalForm& canonical(DocumentId id) const { return m_shelf[id].canonical(); }

  /// The members worth comparing with one version, or with any version of a member; up to `limit` a detector.
  std::vector<MemberId> candidates_of_version(VersionId version, std::size_t limit) const;
  std::vector<MemberId> candidates_of_member(MemberId member, std::size_t limit) const;

  ScoredPair score_versions(VersionId a, VersionId b) const;
  ScoredPair score_version(VersionId a, MemberId b) const;
  /// Prefers the latest versions, unless earlier ones are clearly more alike.
  ScoredPair score_members(MemberId a, MemberId b) const;

  Comparison compare(std::size_t track, VersionId a, VersionId b) const;

 private:
  ScoredPair best_of(VersionId a, VersionId b, std::span<const std::pair<VersionId, VersionId>> earlier) const;
  bool in_fixed_order(VersionId a, VersionId b) const;

  const IndexedClass& m_class;
  LazyTable<std::shared_ptr<const Document>> m_documents;
  Shelf m_shelf;
  std::vector<std::unique_ptr<const Judge>> m_judges;
};

}  // namespace twinprint
