#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

// Views that are returned lie in the text that was given.

/// Changes only ASCII letters.
std::string lower_case(std::string_view text);

/// Cuts off the text before the first separator, and that separator; without one, all of it.
std::string_view take_until(std::string_view& text, char separator);

/// The pieces between separators, without empty ones.
std::vector<std::string_view> split_at(std::string_view text, char separator);

/// None unless the number is all of the text.
template <typename Number>
std::optional<Number> whole_text_as(std::string_view text) {
  Number number{};
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

}  // namespace twinprint
