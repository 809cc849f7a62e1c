#pragma once

#include <memory>

#include "core/detect/detector.hpp"
#include "core/model/settings.hpp"

namespace twinprint {

/// A row of the catalog.
struct CatalogEntry {
  DetectorInfo info;
  /// Takes a checked value for every parameter.
  std::unique_ptr<Detector> (*make)(const Parameters& parameters) = nullptr;
};

template <typename Made>
std::unique_ptr<Detector> construct_detector(const Parameters& parameters) {
  return std::make_unique<Made>(parameters);
}

// Each stands in the file of its detector.
CatalogEntry auto_entry();
CatalogEntry winnow_entry();
CatalogEntry ngram_entry();
CatalogEntry syntax_entry();
CatalogEntry runs_entry();
CatalogEntry clones_entry();
CatalogEntry tiling_entry();
CatalogEntry semantic_entry();

}  // namespace twinprint
