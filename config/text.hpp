#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/util/spaces.hpp"

namespace twinprint {

// For text that people typed into the course file, the roster or a secret's file.

/// As a forge spells a name: in lower case, with one hyphen for each run of ASCII that is no letter or digit.
std::string slug_of(std::string_view name);

/// The candidate that takes the fewest edits to reach from `word`, whatever its case. There must be one.
std::string_view nearest_word(std::string_view word, const std::vector<std::string_view>& candidates);

}  // namespace twinprint
