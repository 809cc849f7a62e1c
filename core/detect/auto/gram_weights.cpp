#include "core/detect/auto/gram_weights.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

// Classmates assumed beyond the real ones, so that a class of two still gives weight to what both have.
constexpr double k_unseen_submissions = 5;
// The largest ring whose code keeps its full uncommon weight: this part of the class, and two more.
constexpr double k_largest_ring_share = 0.4;
constexpr std::uint32_t k_most_tabled_holders = 8192;

/// 1 up to `full_until` holders, then falling with the squared inverse document frequency.
float rarity(double class_size, double holders, double full_until) {
  const double everybody = class_size + k_unseen_submissions;
  const double ratio =
      std::log(everybody / std::clamp(holders, full_until, everybody)) / std::log(everybody / full_until);
  return static_cast<float>(ratio * ratio);
}

}  // namespace

GramWeights::GramWeights(const FingerprintIndex& index, const ClassGrams& class_grams)
    : m_index(index), m_class_grams(class_grams) {
  for (std::uint32_t holders = 0; holders <= std::min(index.class_size(), k_most_tabled_holders); ++holders) {
    m_table.push_back(compute_weights(holders));
  }
}

GramWeights::Weights GramWeights::compute_weights(std::uint32_t holders) const {
  const double class_size = m_index.class_size();
  return {.rare = rarity(class_size, holders, 1),
          .uncommon = rarity(class_size, holders, k_largest_ring_share * class_size + 2)};
}

inline void GramWeights::add(GramTotals& totals, std::uint32_t holders) const {
  const Weights of_gram = weights(holders);
  totals.rare += of_gram.rare;
  totals.uncommon += of_gram.uncommon;
}

WeighedCode GramWeights::weigh(VersionId version, std::span<const DocumentId> counted) const {
  const bool is_whole = counted.size() == m_index.table().versions()[version].documents.size();
  const std::shared_ptr<const GramSets> sets =
      is_whole ? m_class_grams.grams_of(m_index, version) : std::make_shared<GramSets>(gram_sets_of(m_index, counted));
  WeighedCode code;
  for (const View view : k_views) {
    code[view] = weigh((*sets)[view], view);
  }
  return code;
}

WeighedView GramWeights::weigh(DocumentId document, View view) const {
  std::vector<std::uint32_t> grams;
  append_grams(m_index.profile(document), view, grams);
  return weigh(distinct_ascending(grams), view);
}

WeighedView GramWeights::weigh(std::vector<std::uint32_t> grams, View view) const {
  WeighedView weighed;
  std::vector<std::uint32_t> holders = m_class_grams.holders(view, grams);
  weighed.size = grams.size();
  std::size_t kept = 0;
  for (std::size_t i = 0; i < grams.size(); ++i) {
    const std::uint32_t count = holders[i];
    add(weighed.totals, count);
    grams[kept] = grams[i];
    holders[kept] = count;
    kept += count > 1 ? 1 : 0;
  }
  weighed.grams.assign(grams.data(), grams.data() + kept);
  weighed.holders.assign(holders.data(), holders.data() + kept);
  return weighed;
}

GramTotals GramWeights::shared(const WeighedView& a, const WeighedView& b) const {
  thread_local std::vector<std::uint32_t> places;
  places.resize(std::max(places.size(), a.grams.size()));
  GramTotals totals;
  for (const std::uint32_t place : common_places(a.grams, b.grams, places)) {
    add(totals, a.holders[place]);
  }
  return totals;
}

}  // namespace twinprint
