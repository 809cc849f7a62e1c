#pragma once

#include <future>

#include "core/detect/auto/alignment.hpp"
#include "core/detect/auto/gram_weights.hpp"
#include "core/detect/auto/score_formula.hpp"
#include "core/detect/detector.hpp"

namespace twinprint {

/// Measures pairs, and the class around them, for score_formula.hpp.
class AutoComparer final : public Comparer {
 public:
  /// The arguments must outlive it.
  AutoComparer(const ClassGrams& class_grams, const ScoreConstants& constants, const ComparerInput& input);

  Comparison score(VersionId a, VersionId b) const override;
  double highest_score(VersionId a, VersionId b) const override;
  Comparison compare(VersionId a, VersionId b) const override { return align(files_of(a), files_of(b)); }
  std::vector<TokenMatch> within(VersionId version) const override { return align_within(files_of(version)); }
  std::span<const TokenMark> marks(DocumentId document) const override { return m_documents[document].marks(); }
  bool too_small(VersionId version) const override;
  bool task_has_one_natural_answer() const override { return has_one_natural_answer(m_level.get()); }

  PairMeasures measure(VersionId a, VersionId b) const;
  /// A few dozen students, chosen by the content of their latest versions, so that its cost does not grow with the
  /// class and it does not depend on the order of arrival.
  ClassSample sample() const;

 private:
  double operations_in(VersionId version) const;
  PairMeasures measure_with_files(VersionId a, VersionId b) const;
  std::vector<SubmissionId> sampled_students() const;
  std::vector<AlignedFile> files_of(VersionId version) const;

  const ScoreConstants& m_constants;
  const FingerprintIndex& m_index;
  const LazyTable<MarkedDocument>& m_documents;
  GramWeights m_weights;
  const CountedDocuments& m_counted_documents;
  LazyTable<std::vector<DocumentId>> m_counted;
  LazyTable<WeighedCode> m_weighed;
  LazyTable<WeighedView> m_phrasing;  ///< By document.
  LazyTable<OwnCode> m_code;
  // These look at the whole class, so they are made at first use.
  std::shared_future<bool> m_task_is_small;
  std::shared_future<ClassLevel> m_level;
};

}  // namespace twinprint
