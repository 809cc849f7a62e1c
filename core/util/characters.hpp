#pragma once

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

}  // namespace twinprint
