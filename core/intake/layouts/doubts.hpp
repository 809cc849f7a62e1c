#pragma once

#include <string>
#include <vector>

#include "core/intake/class_folder.hpp"

namespace twinprint {

/// Why it may be wrong to take each of the Place's entries for another student's, each with its remedy.
std::vector<std::string> doubts_about_entries(const Place& place, const ReadOptions& options);

}  // namespace twinprint
