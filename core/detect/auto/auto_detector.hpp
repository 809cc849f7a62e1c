#pragma once

#include <memory>

#include "core/detect/auto/score_formula.hpp"
#include "core/detect/detector.hpp"

namespace twinprint {

/// The default detector. It takes candidates from winnowed fingerprints of the canonical form, scores a pair by the
/// n-grams that it shares, weighed by how rare they are in the class, and aligns the pair by tiling.
std::unique_ptr<Detector> make_auto_detector(const ScoreConstants& constants = {});

}  // namespace twinprint
