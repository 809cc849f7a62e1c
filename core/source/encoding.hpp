#pragma once

#include <cstddef>
#include <string_view>

namespace twinprint {

constexpr const char* k_western_encoding = "windows-1252";

struct Encoding {
  const char* name = "";       ///< As ICU knows it.
  std::size_t mark_bytes = 0;  ///< The length of the byte-order mark.
};

/// What the mark says, or else what the bytes suggest. Valid UTF-8 is never taken for a legacy encoding.
Encoding detect_encoding(std::string_view bytes);

bool is_valid_utf8(std::string_view bytes);

}  // namespace twinprint
