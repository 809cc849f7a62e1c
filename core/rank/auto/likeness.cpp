#include "core/rank/auto/likeness.hpp"

#include <cmath>

namespace twinprint {

bool too_small_to_judge(const ClassIndex& index, VersionId version) {
  constexpr std::size_t fewest_tokens = 60;
  std::size_t tokens = 0;
  for (const DocumentId document : index.roll().versions()[version].documents) {
    tokens += index.profile(document).code.size();
  }
  return tokens < fewest_tokens;
}

WeighedCode weigh(const ClassIndex& index, const GramCensus& census, VersionId version) {
  WeighedCode code{.grams = grams_of(index, index.roll().versions()[version].documents),
                   .too_small = too_small_to_judge(index, version)};
  for (std::size_t view = 0; view < k_view_count; ++view) {
    for (const std::uint32_t gram : code.grams[view]) {
      const double holders = std::max(2U, census.holders(view, gram));
      code.weights[view].push_back(static_cast<float>(std::log((index.class_size() + 10) / holders)));
      code.totals[view] += code.weights[view].back();
    }
  }
  return code;
}

double likeness(const WeighedCode& a, const WeighedCode& b) {
  double sum = 0;
  for (std::size_t view = 0; view < k_view_count; ++view) {
    double shared = 0;
    for (std::size_t i = 0, j = 0; i < a.grams[view].size() && j < b.grams[view].size();) {
      const std::uint32_t of_a = a.grams[view][i];
      const std::uint32_t of_b = b.grams[view][j];
      shared += of_a == of_b ? a.weights[view][i] : 0;
      i += of_a <= of_b ? 1 : 0;
      j += of_b <= of_a ? 1 : 0;
    }
    sum += shared == 0 ? 0 : shared / std::sqrt(a.totals[view] * b.totals[view]);
  }
  return std::min(1.0, sum / k_view_count) * (a.too_small || b.too_small ? 0.45 : 1);
}

}  // namespace twinprint
