#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/report/name_filter.hpp"

namespace twinprint {

/// Notes on the grouping and the roster list entries, whose names may be too short for the filter or unknown to it.
/// Each of those goes through `alias_of`, and the rest of the note through the filter.
std::string note_with_aliases(std::string_view note, const NameFilter& filter,
                              const std::function<std::string(const std::string&)>& alias_of);

}  // namespace twinprint
