#pragma once

#include <memory>

#include "core/detect/detector.hpp"
#include "core/detect/parameters.hpp"

namespace twinprint {

/// A row of the catalog.
struct CatalogEntry {
  DetectorInfo info;
  /// Takes a checked value for every parameter.
  std::unique_ptr<const Detector> (*make)(const Parameters& parameters) = nullptr;
};

template <typename Made>
std::unique_ptr<const Detector> construct_detector(const Parameters& parameters) {
  return std::make_unique<Made>(parameters);
}

// Each stands in the file of its detector.
CatalogEntry winnow_entry();
CatalogEntry ngram_entry();
CatalogEntry syntax_entry();
CatalogEntry runs_entry();
CatalogEntry clones_entry();
CatalogEntry tiling_entry();
CatalogEntry semantic_entry();

}  // namespace twinprint
