#include "cli/common_options.hpp"

#include <cmath>

#include <fmt/core.h>

#include "core/util/text.hpp"

namespace twinprint {

std::optional<double> parse_number(std::string_view text) {
  const std::optional<double> number = whole_text_as<double>(text);
  return number && std::isfinite(*number) ? number : std::nullopt;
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
