#include "core/rank/settings.hpp"

#include <algorithm>

#include "core/detect/catalog.hpp"
#include "core/rank/auto/auto_method.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

void require_share(std::string_view what, double value) {
  if (value >= 0 && value <= 1) {
    return;
  }
  throw Error("the {} is {}. Give a number from 0 to 1.", what, value);
}

}  // namespace

std::span<const DetectorInfo> all_detectors() {
  static const std::vector<DetectorInfo> detectors = [] {
    std::vector<DetectorInfo> all{auto_detector()};
    all.insert(all.end(), pairwise_detectors().begin(), pairwise_detectors().end());
    return all;
  }();
  return detectors;
}

void validate(const Settings& settings) {
  if (settings.detectors.empty()) {
    throw Error("no detector is chosen. Name at least one, such as auto.");
  }
  for (const DetectorChoice& choice : settings.detectors) {
    complete_parameters(detector_named(all_detectors(), choice.name), choice.parameters);
    if (std::ranges::count(settings.detectors, choice.name, &DetectorChoice::name) > 1) {
      throw Error("the detector '{}' is chosen twice. Name it once.", choice.name);
    }
  }
  require_share("threshold", settings.threshold.value_or(0));
  require_share("common share", settings.common_share);
  if (settings.candidates == 0) {
    throw Error("the number of candidates is 0. Give at least 1.");
  }
}

}  // namespace twinprint
