#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// None unless all of the text is one finite number.
std::optional<double> parse_number(std::string_view text);

// Checks for CLI11 options: each gives what is wrong, or nothing. Its own let "nan" and "-1" through.

/// From 0 to 1.
std::string check_fraction(const std::string& text);
/// A whole number from 0 on.
std::string check_count(const std::string& text);

}  // namespace twinprint
