#include "core/detect/catalog.hpp"

#include <algorithm>
#include <vector>

#include "core/detect/methods/entries.hpp"

namespace twinprint {
namespace {

const std::vector<CatalogEntry>& all_entries() {
  static const std::vector<CatalogEntry> entries{winnow_entry(), ngram_entry(),  syntax_entry(),  runs_entry(),
                                                 clones_entry(), tiling_entry(), semantic_entry()};
  return entries;
}

}  // namespace

std::span<const DetectorInfo> pairwise_detectors() {
  static const std::vector<DetectorInfo> detectors = [] {
    std::vector<DetectorInfo> infos(all_entries().size());
    std::ranges::transform(all_entries(), infos.begin(), &CatalogEntry::info);
    return infos;
  }();
  return detectors;
}

std::unique_ptr<const Detector> make_detector(const DetectorChoice& choice) {
  const DetectorInfo& info = detector_named(pairwise_detectors(), choice.name);
  return all_entries()[&info - pairwise_detectors().data()].make(complete_parameters(info, choice.parameters));
}

}  // namespace twinprint
