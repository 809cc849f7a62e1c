#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace twinprint {

// Tests of single UTF-8 bytes that, unlike <cctype>, depend on no locale.

constexpr bool is_blank_byte(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
constexpr bool is_digit_byte(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_ascii_byte(char byte) { return static_cast<unsigned char>(byte) < 0x80U; }
constexpr bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U; }
constexpr char lower_byte(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte; }

/// Also `_` and every byte beyond ASCII.
constexpr bool is_letter_byte(char byte) {
  return (lower_byte(byte) >= 'a' && lower_byte(byte) <= 'z') || byte == '_' || !is_ascii_byte(byte);
}
constexpr bool is_word_byte(char byte) { return is_letter_byte(byte) || is_digit_byte(byte); }

inline std::string lower_bytes(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), lower_byte);
  return lower;
}

}  // namespace twinprint
