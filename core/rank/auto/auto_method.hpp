#pragma once

#include <memory>

#include "core/detect/parameters.hpp"
#include "core/rank/method.hpp"

namespace twinprint {

const DetectorInfo& auto_detector();

/// The default detector. It takes candidates from winnowed fingerprints of the canonical form, scores a pair by the
/// n-grams that it shares, weighed by how rare they are in the class, and aligns the pair by tiling.
std::unique_ptr<Method> make_auto_method();

}  // namespace twinprint
