#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/detect/auto/gram_counts.hpp"
#include "core/detect/auto/views.hpp"
#include "core/index/fingerprint_index.hpp"

namespace twinprint {

/// Which grams a version has, and how many submissions have each gram in any of their versions.
class ClassGrams {
 public:
  void learn(const FingerprintIndex& index, std::span<const AddedVersions> added);

  std::shared_ptr<const GramSets> grams_of(const FingerprintIndex& index, VersionId version) const;

  std::vector<std::uint32_t> holders(View view, std::span<const std::uint32_t> grams) const {
    return m_holders[view].counts_of(grams);
  }

 private:
  /// All that a submission ever had. Empty for those with one version, which most of an archive or a scan are.
  struct AllGrams {
    GramSets grams;
    std::vector<DocumentId> documents;
  };

  /// A submission's latest version, if it is long, so that a check need not make the grams of 20 projects anew.
  struct LatestGrams {
    VersionId version = 0;
    std::shared_ptr<const GramSets> grams;
  };

  /// The grams that the submission did not have before.
  std::shared_ptr<const GramSets> count_new_grams(const FingerprintIndex& index, const AddedVersions& added);
  void keep_latest(const FingerprintIndex& index, SubmissionId submission);

  PerView<GramCounts> m_holders;
  // By submission.
  std::vector<AllGrams> m_all_grams;
  std::vector<LatestGrams> m_latest_grams;
};

}  // namespace twinprint
