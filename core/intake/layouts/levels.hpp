#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/intake/class_folder.hpp"

namespace twinprint {

/// The entries of a Place that stand above the students, as sections, years and downloads do.
struct Levels {
  std::map<std::string, Place> sure;  ///< By the entry's name.
  /// These may as well be students with folders of their own, whose parts must not be flagged against each other.
  std::vector<std::string> doubtful;
};

/// Goes by names alone.
Levels find_levels(const Place& place, const ReadOptions& options);

/// Whether it has a `src` folder or a build file.
bool is_project(const Place& place);

}  // namespace twinprint
