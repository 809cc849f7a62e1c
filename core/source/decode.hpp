#pragma once

#include <string>
#include <string_view>

#include "core/source/source_text.hpp"

namespace twinprint {

/// Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with one, Shift-JIS, GBK,
/// or else Windows-1252. The mark is dropped, CRLF and CR become LF, and NUL becomes a space. It never fails.
SourceText decode(std::string_view bytes);

/// The last step of decode(), for text that is UTF-8 already: line ends and NUL.
std::string tidy_text(std::string text);

/// Whether decoded text has so many control characters that it was never text.
bool looks_binary(std::string_view text);

}  // namespace twinprint
