#pragma once

#include <cstdint>
#include <vector>

#include "core/rank/auto/gram_census.hpp"

namespace twinprint {

/// What a set of grams amounts to, by three measures.
struct Mass {
  double rare = 0;   ///< Each gram counts 1 if nobody else has it, and less the more of the class do.
  double plain = 0;  ///< Each counts 1 unless most of the class has it, so that a ring of copies keeps its weight.
  std::uint32_t scarce = 0;  ///< How many at most three members have.
};

/// One view of a version, weighed against the class.
struct WeighedView {
  std::vector<std::uint32_t> grams;    ///< Ascending; only those that somebody else has too.
  std::vector<std::uint32_t> holders;  ///< Of each.
  std::size_t size = 0;                ///< Of all its grams, as is the mass.
  Mass mass;
};

using WeighedCode = PerView<WeighedView>;

/// Weighs grams by how many members hold them, in the class as it stands.
class Scales {
 public:
  Scales(const ClassIndex& index, const GramCensus& census);

  WeighedCode weigh(VersionId version) const;
  /// The mass of the grams that both have.
  Mass shared(const WeighedView& a, const WeighedView& b) const;

  static bool is_scarce(std::uint32_t holders) { return holders <= 3; }

 private:
  struct Weights {
    float rare;
    float plain;
  };

  Weights compute_weights(std::uint32_t holders) const;
  Weights weights(std::uint32_t holders) const {
    return holders < m_table.size() ? m_table[holders] : compute_weights(holders);
  }
  void add(Mass& mass, std::uint32_t holders) const;

  const ClassIndex& m_index;
  const GramCensus& m_census;
  std::vector<Weights> m_table;  ///< For the usual numbers of holders.
};

}  // namespace twinprint
