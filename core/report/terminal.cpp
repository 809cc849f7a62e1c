#include "core/report/terminal.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <unicode/uchar.h>

#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

/// Steps over one character and gives its width.
std::size_t take_columns(std::string_view text, std::size_t& next) {
  const UChar32 character = take_character(text, next);
  if ((U_GET_GC_MASK(character) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0) {
    return 0;
  }
  const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

}  // namespace

std::size_t columns_of(std::string_view text) {
  std::size_t columns = 0;
  for (std::size_t next = 0; next < text.size();) {
    columns += take_columns(text, next);
  }
  return columns;
}

std::string padded(std::string_view text, std::size_t columns) {
  return std::string(text).append(columns - std::min(columns, columns_of(text)), ' ');
}

std::vector<std::string_view> wrapped(std::string_view text, std::size_t columns) {
  std::vector<std::string_view> pieces;
  std::size_t begin = 0;
  std::size_t used = 0;
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t here = next;
    const std::size_t width = take_columns(text, next);
    if (used > 0 && used + width > columns) {
      pieces.push_back(text.substr(begin, here - begin));
      begin = here;
      used = 0;
    }
    used += width;
  }
  pieces.push_back(text.substr(begin));
  return pieces;
}

std::string emphasised(std::string_view text, Emphasis emphasis, const Terminal& terminal) {
  return terminal.colour ? fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(emphasis), text) : std::string(text);
}

}  // namespace twinprint
