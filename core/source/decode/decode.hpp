#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "core/source/decode/source_text.hpp"

namespace twinprint {

constexpr const char* k_western_encoding = "windows-1252";

struct Encoding {
  const char* name = "";       ///< As ICU knows it.
  std::size_t mark_bytes = 0;  ///< The length of the byte-order mark.
};

/// What the mark says, or else what the bytes suggest. Valid UTF-8 is never taken for a legacy encoding.
Encoding detect_encoding(std::string_view bytes);

/// The legacy encoding that uchardet takes the bytes for, if they are sound in it; else the Western one.
const char* guess_code_page(std::string_view bytes);

bool is_valid_utf8(std::string_view bytes);

/// Converts from an encoding that ICU knows. Even if that is the wrong one, the second byte of a character is not left
/// as a backslash at the end of a line.
std::string to_utf8(std::string_view bytes, const char* encoding);

/// Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with one, or a legacy code
/// page. The mark is dropped, CRLF and CR become LF, and NUL becomes a space. It never fails.
SourceText decode(std::string_view bytes);

/// The last step of decode(), for text that is UTF-8 already: line ends and NUL.
std::string tidy_text(std::string text);

/// Whether decoded text has so many control characters that it was never text.
bool looks_binary(std::string_view text);

/// The same for the first bytes of a file, which are not decoded yet. It is quick for text.
bool starts_binary(std::string_view head);

}  // namespace twinprint
