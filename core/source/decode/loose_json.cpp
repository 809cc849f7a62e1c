#include "core/source/decode/loose_json.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

#include <fmt/core.h>
#include <unicode/utf16.h>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_unit_escape_bytes = 6;

/// The UTF-16 unit of the escape, such as `\u00e9`, that `rest` starts with.
std::optional<std::uint16_t> escaped_unit(std::string_view rest) {
  constexpr int base = 16;
  if (!rest.starts_with("\\u") || rest.size() < k_unit_escape_bytes) {
    return std::nullopt;
  }
  const std::string_view digits = rest.substr(2, 4);
  std::uint16_t unit = 0;
  return std::from_chars(digits.begin(), digits.end(), unit, base).ptr == digits.end() ? std::optional(unit)
                                                                                       : std::nullopt;
}

// Each of these appends the sound form of what `rest` starts with, and gives the length of that.

std::size_t mend_escape(std::string_view rest, std::string& strict) {
  if (const std::optional<std::uint16_t> unit = escaped_unit(rest)) {
    const bool is_pair = U16_IS_LEAD(*unit) && U16_IS_TRAIL(escaped_unit(rest.substr(k_unit_escape_bytes)).value_or(0));
    const std::size_t length = is_pair ? 2 * k_unit_escape_bytes : k_unit_escape_bytes;
    strict += is_pair || !U16_IS_SURROGATE(*unit) ? rest.substr(0, length) : "\\ufffd";
    return length;
  }
  const bool is_known = rest.size() > 1 && std::string_view(R"("\/bfnrt)").find(rest[1]) != std::string_view::npos;
  strict += is_known ? rest.substr(0, 2) : R"(\\)";
  return is_known ? 2 : 1;
}

std::size_t mend_string(std::string_view rest, std::string& strict) {
  strict += '"';
  std::size_t at = 1;
  while (at < rest.size() && rest[at] != '"') {
    if (rest[at] == '\\') {
      at += mend_escape(rest.substr(at), strict);
    } else if (static_cast<std::uint8_t>(rest[at]) < ' ') {
      strict += fmt::format("\\u{:04x}", static_cast<int>(rest[at++]));
    } else {
      strict += rest[at++];
    }
  }
  strict += '"';
  return std::min(at + 1, rest.size());
}

bool is_bare_value_byte(char byte) { return is_word_byte(byte) || byte == '-' || byte == '+' || byte == '.'; }

std::size_t mend_bare_value(std::string_view rest, std::string& strict) {
  const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, is_bare_value_byte));
  const bool is_sound = word == "true" || word == "false" || is_digit_byte(word.back());
  strict += is_sound ? word : "null";
  return word.size();
}

}  // namespace

std::string as_strict_json(std::string_view text) {
  std::string strict;
  strict.reserve(text.size());
  while (!text.empty()) {
    if (text[0] == '"') {
      text.remove_prefix(mend_string(text, strict));
    } else if (is_bare_value_byte(text[0])) {
      text.remove_prefix(mend_bare_value(text, strict));
    } else {
      strict += text[0];
      text.remove_prefix(1);
    }
  }
  return strict;
}

}  // namespace twinprint
