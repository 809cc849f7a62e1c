#include "core/detect/catalog.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "core/detect/methods/method.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

const std::vector<CatalogEntry>& all_methods() {
  static const std::vector<CatalogEntry> methods{winnow_method(), ngram_method(),  syntax_method(),  runs_method(),
                                                 clones_method(), tiling_method(), semantic_method()};
  return methods;
}

}  // namespace

std::span<const DetectorInfo> pairwise_detectors() {
  static const std::vector<DetectorInfo> detectors = [] {
    std::vector<DetectorInfo> infos(all_methods().size());
    std::ranges::transform(all_methods(), infos.begin(), &CatalogEntry::info);
    return infos;
  }();
  return detectors;
}

std::unique_ptr<const Detector> make_detector(const DetectorChoice& choice) {
  std::string names;
  for (const CatalogEntry& method : all_methods()) {
    if (method.info.name == choice.name) {
      return method.make(complete_parameters(method.info, choice.parameters));
    }
    names += names.empty() ? "" : ", ";
    names += method.info.name;
  }
  throw Error("there is no detector '{}'; choose from {}", choice.name, names);
}

}  // namespace twinprint
