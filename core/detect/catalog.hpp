#pragma once

#include <memory>
#include <span>

#include "core/detect/detector.hpp"
#include "core/detect/parameters.hpp"

namespace twinprint {

/// The detectors that judge a pair without looking at the rest of the class: all but `auto`.
std::span<const DetectorInfo> pairwise_detectors();

/// Makes one of pairwise_detectors(). Throws Error for an unknown name or a bad parameter.
std::unique_ptr<const Detector> make_detector(const DetectorChoice& choice);

}  // namespace twinprint
