#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rank/auto/gram_counts.hpp"
#include "core/rank/auto/gram_sets.hpp"
#include "core/rank/class_index.hpp"

namespace twinprint {

/// How many members have each gram, in any of their versions.
class GramCensus {
 public:
  void learn(const ClassIndex& index, std::span<const Arrivals> arrivals);

  std::vector<std::uint32_t> holders(View view, std::span<const std::uint32_t> grams) const {
    return m_holders[view].counts_of(grams);
  }

 private:
  struct History {
    GramSets grams;
    std::vector<DocumentId> documents;
  };

  /// The grams that the member did not have before.
  GramSets take_in(const ClassIndex& index, const Arrivals& arrivals);

  PerView<GramCounts> m_holders;
  /// By member. Empty for those with one version, which most of an archive or a scan are.
  std::vector<History> m_histories;
};

}  // namespace twinprint
