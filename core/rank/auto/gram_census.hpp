#pragma once

#include <array>
#include <cstdint>
#include <span>

#include <boost/unordered/unordered_flat_map.hpp>

#include "core/rank/auto/grams.hpp"
#include "core/rank/class_index.hpp"

namespace twinprint {

/// The grams of some of an index's documents together.
Grams grams_of(const ClassIndex& index, std::span<const DocumentId> documents);

/// How many members have each gram, in any of their versions.
class GramCensus {
 public:
  void learn(const ClassIndex& index, std::span<const Arrivals> arrivals);

  /// The gram must be of a version that was learnt.
  std::uint32_t holders(std::size_t view, std::uint32_t gram) const { return m_holders[view].find(gram)->second; }

 private:
  struct History {
    Grams grams;
    std::vector<DocumentId> documents;
  };

  /// The grams that the member did not have before.
  Grams take_in(const ClassIndex& index, const Arrivals& arrivals);

  std::array<boost::unordered_flat_map<std::uint32_t, std::uint32_t>, k_view_count> m_holders;
  /// By member. Empty for those with one version, which most of an archive or a scan are.
  std::vector<History> m_histories;
};

}  // namespace twinprint
