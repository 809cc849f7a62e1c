#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/check/survey.hpp"

namespace twinprint {

/// The versions that a survey compares, from its own store and from others, and an account of what was left out.
struct Selection {
  std::vector<HandIn> hand_ins;  ///< Each author's oldest first.
  std::shared_ptr<Library> library;
  std::vector<std::pair<Store, StoreMark>> marks;  ///< How far each store was read.
  std::vector<std::filesystem::path> absent_stores;
  std::vector<std::string> notes;
  std::vector<SkippedItem> skipped;
};

/// Reads the stores as they stand. Throws Error for a fault of any of them.
Selection select_versions(const Store& store, const Rules& rules, const SurveyOptions& options);

}  // namespace twinprint
