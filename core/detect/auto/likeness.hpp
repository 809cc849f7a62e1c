#pragma once

#include <cstdint>
#include <functional>

#include "core/detect/auto/gram_weights.hpp"

namespace twinprint {

/// The score from which `auto` flags. Scores are scaled so that it means the same in every class.
inline constexpr double k_auto_threshold = 0.5;

/// All that the score of a pair depends on.
struct PairEvidence {
  std::uint32_t class_size = 0;
  const WeighedCode& a;
  const WeighedCode& b;
  PerView<GramTotals> shared;
  std::function<double(View)> scarce_passage;  ///< Costly, so asked for only where it could decide.
};

/// From 0 to 1: the highest of four readings, by overall likeness, by logic or phrasing alone, and by one passage.
/// docs/accuracy.md explains them and how their constants were fitted.
double score_evidence(const PairEvidence& evidence);

/// Whether even an exact copy of this code would stay below the threshold.
bool too_small_to_judge(std::uint32_t class_size, const WeighedCode& code);

}  // namespace twinprint
