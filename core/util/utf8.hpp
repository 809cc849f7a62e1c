#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include <unicode/utf8.h>

namespace twinprint {

/// Steps over the character at `next` and gives it; negative for bytes that are not UTF-8.
inline UChar32 take_character(std::string_view text, std::size_t& next) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  UChar32 character = 0;
  U8_NEXT(bytes, next, text.size(), character);  // NOLINT(bugprone-inc-dec-in-conditions): inside ICU's macro
  return character;
}

}  // namespace twinprint
