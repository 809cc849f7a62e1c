#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/rank/auto/gram_counts.hpp"
#include "core/rank/auto/gram_sets.hpp"
#include "core/rank/class_index.hpp"

namespace twinprint {

/// Which grams a version has, and how many members have each gram in any of their versions.
class GramCensus {
 public:
  void learn(const ClassIndex& index, std::span<const Arrivals> arrivals);

  std::shared_ptr<const GramSets> grams_of(const ClassIndex& index, VersionId version) const;

  std::vector<std::uint32_t> holders(View view, std::span<const std::uint32_t> grams) const {
    return m_holders[view].counts_of(grams);
  }

 private:
  /// All that a member ever had. Empty for those with one version, which most of an archive or a scan are.
  struct History {
    GramSets grams;
    std::vector<DocumentId> documents;
  };

  /// A member's latest version, if it is long, so that a check need not make the grams of 20 projects anew.
  struct Kept {
    VersionId version = 0;
    std::shared_ptr<const GramSets> grams;
  };

  /// The grams that the member did not have before.
  std::shared_ptr<const GramSets> take_in(const ClassIndex& index, const Arrivals& arrivals);
  void keep_latest(const ClassIndex& index, MemberId member);

  PerView<GramCounts> m_holders;
  // By member.
  std::vector<History> m_histories;
  std::vector<Kept> m_kept;
};

}  // namespace twinprint
