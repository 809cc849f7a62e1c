#pragma once

#include <array>
#include <vector>

#include "core/rank/auto/gram_census.hpp"

namespace twinprint {

/// A version's grams, each weighed by how rare it is in the class.
struct WeighedCode {
  Grams grams;
  std::array<std::vector<float>, k_view_count> weights;
  std::array<double, k_view_count> totals{};
  bool too_small = false;
};

WeighedCode weigh(const ClassIndex& index, const GramCensus& census, VersionId version);

bool too_small_to_judge(const ClassIndex& index, VersionId version);

/// The score of a pair, from 0 to 1.
double likeness(const WeighedCode& a, const WeighedCode& b);

}  // namespace twinprint
