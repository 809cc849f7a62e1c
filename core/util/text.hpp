#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

// Tests of single UTF-8 bytes that, unlike <cctype>, depend on no locale.

constexpr bool is_blank_byte(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
constexpr bool is_digit_byte(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_ascii_byte(char byte) { return static_cast<unsigned char>(byte) < 0x80U; }
constexpr bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U; }
constexpr char lower_byte(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte; }
constexpr bool is_ascii_letter(char byte) { return lower_byte(byte) >= 'a' && lower_byte(byte) <= 'z'; }
constexpr bool is_ascii_letter_or_digit(char byte) { return is_ascii_letter(byte) || is_digit_byte(byte); }

/// Also `_` and every byte beyond ASCII.
constexpr bool is_letter_byte(char byte) { return is_ascii_letter(byte) || byte == '_' || !is_ascii_byte(byte); }
constexpr bool is_word_byte(char byte) { return is_letter_byte(byte) || is_digit_byte(byte); }

// Views that are returned lie in the text that was given.

/// Changes only ASCII letters.
std::string lower_case(std::string_view text);

/// Cuts off the text before the first separator, and that separator; without one, all of it.
std::string_view take_until(std::string_view& text, char separator);

/// The pieces between separators, without empty ones.
std::vector<std::string_view> split_at(std::string_view text, char separator);

/// "a, b, c and 7 more".
std::string first_few(const std::vector<std::string>& names, std::size_t most = 5);

/// None unless the number is all of the text.
template <typename Number>
std::optional<Number> whole_text_as(std::string_view text) {
  Number number{};
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

}  // namespace twinprint
