#include "core/util/printable.hpp"

#include <cstdint>

#include <fmt/core.h>
#include <unicode/utf8.h>

namespace twinprint {
namespace {

bool steers_terminal(UChar32 character) {
  return character < 0x20 || (character >= 0x7f && character < 0xa0) || (character >= 0x2028 && character <= 0x202e) ||
         (character >= 0x2066 && character <= 0x2069);
}

std::string escape_where(std::string_view text, bool (*unsafe)(UChar32)) {
  std::string result;
  result.reserve(text.size());
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t first = next;
    UChar32 character = 0;
    U8_NEXT(bytes, next, text.size(), character);
    if (character >= 0 && !unsafe(character)) {
      result += text.substr(first, next - first);
      continue;
    }
    for (std::size_t i = first; i < next; ++i) {
      result += fmt::format("\\x{:02x}", bytes[i]);
    }
  }
  return result;
}

}  // namespace

std::string printable(std::string_view text) { return escape_where(text, steers_terminal); }

std::string printable_lines(std::string_view text) {
  return escape_where(text, [](UChar32 character) { return character != '\n' && steers_terminal(character); });
}

std::string valid_utf8(std::string_view text) {
  return escape_where(text, [](UChar32) { return false; });
}

}  // namespace twinprint
