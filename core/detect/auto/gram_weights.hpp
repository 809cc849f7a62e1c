#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/auto/class_grams.hpp"

namespace twinprint {

/// What a set of grams amounts to, by two measures.
struct GramTotals {
  double rare = 0;      ///< Each gram counts 1 if nobody else has it, and less the more of the class do.
  double uncommon = 0;  ///< Each counts 1 unless most of the class has it, so that a ring of copies keeps its weight.
};

/// One view of a version, weighed against the class.
struct WeighedView {
  std::vector<std::uint32_t> grams;    ///< Ascending; only those that somebody else has too.
  std::vector<std::uint32_t> holders;  ///< Of each.
  std::size_t size = 0;                ///< Of all its grams, as are the totals.
  GramTotals totals;
};

using WeighedCode = PerView<WeighedView>;

/// Weighs grams by how many submissions hold them, in the class as it stands.
class GramWeights {
 public:
  GramWeights(const FingerprintIndex& index, const ClassGrams& class_grams);

  /// `counted` are those of the version's documents that are to be weighed.
  WeighedCode weigh(VersionId version, std::span<const DocumentId> counted) const;
  WeighedView weigh(DocumentId document, View view) const;
  /// The totals of the grams that both have.
  GramTotals shared(const WeighedView& a, const WeighedView& b) const;

 private:
  struct Weights {
    float rare;
    float uncommon;
  };

  WeighedView weigh(std::vector<std::uint32_t> grams, View view) const;
  Weights compute_weights(std::uint32_t holders) const;
  Weights weights(std::uint32_t holders) const {
    return holders < m_table.size() ? m_table[holders] : compute_weights(holders);
  }
  void add(GramTotals& totals, std::uint32_t holders) const;

  const FingerprintIndex& m_index;
  const ClassGrams& m_class_grams;
  std::vector<Weights> m_table;  ///< For the usual numbers of holders.
};

}  // namespace twinprint
