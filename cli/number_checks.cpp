#include "cli/number_checks.hpp"

#include <charconv>
#include <cmath>

#include <fmt/core.h>

namespace twinprint {

std::optional<double> parse_number(std::string_view text) {
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number)) {
    return std::nullopt;
  }
  return number;
}

std::string check_fraction(const std::string& text) {
  const std::optional<double> number = parse_number(text);
  return number && *number >= 0 && *number <= 1 ? "" : fmt::format("'{}' is no number from 0 to 1, such as 0.6.", text);
}

std::string check_count(const std::string& text) {
  const bool is_count = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
  return is_count ? "" : fmt::format("'{}' is no whole number from 0 on.", text);
}

}  // namespace twinprint
