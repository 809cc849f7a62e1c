#include "core/util/printable.hpp"

#include <cstdint>

#include <fmt/core.h>

#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

bool steers_terminal(UChar32 character) {
  const auto is_from = [character](UChar32 first, UChar32 last) { return character >= first && character <= last; };
  const bool is_control = character < ' ' || is_from(0x7f, 0x9f);
  const bool ends_line = is_from(0x2028, 0x2029);
  const bool sets_direction = is_from(0x202a, 0x202e) || is_from(0x2066, 0x2069);
  return is_control || ends_line || sets_direction;
}

std::string escape_where(std::string_view text, bool (*unsafe)(UChar32)) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t first = next;
    const UChar32 character = take_character(text, next);
    if (character >= 0 && !unsafe(character)) {
      result += text.substr(first, next - first);
      continue;
    }
    for (std::size_t i = first; i < next; ++i) {
      result += fmt::format("\\x{:02x}", static_cast<std::uint8_t>(text[i]));
    }
  }
  return result;
}

}  // namespace

std::string printable(std::string_view text) { return escape_where(text, steers_terminal); }

std::string valid_utf8(std::string_view text) {
  return escape_where(text, [](UChar32) { return false; });
}

}  // namespace twinprint
