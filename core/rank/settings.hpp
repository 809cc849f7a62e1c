#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "core/detect/parameters.hpp"

namespace twinprint {

/// How a class is compared.
struct Settings {
  /// A pair's score is the highest that any of them gives.
  std::vector<DetectorChoice> detectors{{.name = "auto"}};
  /// The score from which a pair is flagged, in place of each detector's own.
  std::optional<double> threshold;
  /// Code that more than this share of the class holds is common and no match. `auto` weighs by rarity instead.
  double common_share = 0.3;
  /// How many of its nearest classmates each submission is compared with, at least.
  std::size_t candidates = 20;

  bool operator==(const Settings&) const = default;
};

/// Every detector, `auto` first.
std::span<const DetectorInfo> all_detectors();

/// Throws Error, naming the valid values, for an unknown detector or a value out of range.
void validate(const Settings& settings);

}  // namespace twinprint
