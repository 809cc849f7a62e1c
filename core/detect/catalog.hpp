#pragma once

#include <span>

// The public headers have always brought the first two along.
#include "core/detect/comparison.hpp"
#include "core/fingerprint/fingerprint.hpp"
#include "core/model/settings.hpp"

namespace twinprint {

/// Every detector, `auto` first.
std::span<const DetectorInfo> all_detectors();

/// Throws Error, naming the valid values, for an unknown detector or a value out of range.
void validate(const Settings& settings);

}  // namespace twinprint
