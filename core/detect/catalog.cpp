#include "core/detect/catalog.hpp"

#include <algorithm>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/detect/entries.hpp"
#include "core/model/settings.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

const std::vector<CatalogEntry>& all_entries() {
  static const std::vector<CatalogEntry> entries{auto_entry(), winnow_entry(), ngram_entry(),  syntax_entry(),
                                                 runs_entry(), clones_entry(), tiling_entry(), semantic_entry()};
  return entries;
}

void require_share(std::string_view what, double value) {
  if (value >= 0 && value <= 1) {
    return;
  }
  throw Error("the {} is {}. Give a number from 0 to 1.", what, value);
}

}  // namespace

std::span<const DetectorInfo> all_detectors() {
  static const std::vector<DetectorInfo> detectors = [] {
    std::vector<DetectorInfo> infos(all_entries().size());
    std::ranges::transform(all_entries(), infos.begin(), &CatalogEntry::info);
    return infos;
  }();
  return detectors;
}

std::unique_ptr<Detector> make_detector(const DetectorChoice& choice) {
  const DetectorInfo& info = detector_named(all_detectors(), choice.name);
  return all_entries()[&info - all_detectors().data()].make(complete_parameters(info, choice.parameters));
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
