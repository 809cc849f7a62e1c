#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/intake/layouts/labels.hpp"

namespace twinprint {

/// Why it may be wrong to take each of the Place's entries for another student's, each with its remedy.
std::vector<std::string> doubts_about_entries(const Place& place, const ReadOptions& options);

/// Without receipts, a Blackboard download of several assignments has each student under several names.
std::optional<std::string> doubt_about_titles(const Labelling& labelling);

}  // namespace twinprint
