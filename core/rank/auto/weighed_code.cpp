#include "core/rank/auto/weighed_code.hpp"

#include <algorithm>
#include <cmath>

#include "core/util/intersection.hpp"

namespace twinprint {
namespace {

// Classmates assumed beyond the real ones, so that a class of two still gives weight to what both have.
constexpr double k_unseen_members = 5;
// The largest ring whose code keeps its full plain weight: this part of the class, and two more.
constexpr double k_largest_ring_share = 0.4;
constexpr std::uint32_t k_most_tabled_holders = 8192;

/// 1 up to `full_until` holders, then falling with the squared inverse document frequency.
float rarity(double class_size, double holders, double full_until) {
  const double everybody = class_size + k_unseen_members;
  const double ratio =
      std::log(everybody / std::clamp(holders, full_until, everybody)) / std::log(everybody / full_until);
  return static_cast<float>(ratio * ratio);
}

}  // namespace

Scales::Scales(const ClassIndex& index, const GramCensus& census) : m_index(index), m_census(census) {
  for (std::uint32_t holders = 0; holders <= std::min(index.class_size(), k_most_tabled_holders); ++holders) {
    m_table.push_back(compute_weights(holders));
  }
}

Scales::Weights Scales::compute_weights(std::uint32_t holders) const {
  const double class_size = m_index.class_size();
  return {.rare = rarity(class_size, holders, 1),
          .plain = rarity(class_size, holders, k_largest_ring_share * class_size + 2)};
}

inline void Scales::add(Mass& mass, std::uint32_t holders) const {
  const Weights of_gram = weights(holders);
  mass.rare += of_gram.rare;
  mass.plain += of_gram.plain;
  mass.scarce += is_scarce(holders) ? 1 : 0;
}

WeighedCode Scales::weigh(VersionId version) const {
  const std::shared_ptr<const GramSets> sets = m_census.grams_of(m_index, version);
  WeighedCode code;
  for (const View view : k_views) {
    WeighedView& weighed = code[view];
    std::vector<std::uint32_t> grams = (*sets)[view];
    std::vector<std::uint32_t> holders = m_census.holders(view, grams);
    weighed.size = grams.size();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < grams.size(); ++i) {
      const std::uint32_t count = holders[i];
      add(weighed.mass, count);
      grams[kept] = grams[i];
      holders[kept] = count;
      kept += count > 1 ? 1 : 0;
    }
    weighed.grams.assign(grams.data(), grams.data() + kept);
    weighed.holders.assign(holders.data(), holders.data() + kept);
  }
  return code;
}

Mass Scales::shared(const WeighedView& a, const WeighedView& b) const {
  thread_local std::vector<std::uint32_t> places;
  places.resize(std::max(places.size(), a.grams.size()));
  Mass mass;
  for (const std::uint32_t place : common_places(a.grams, b.grams, places)) {
    add(mass, a.holders[place]);
  }
  return mass;
}

}  // namespace twinprint
