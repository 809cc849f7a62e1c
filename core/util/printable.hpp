#pragma once

#include <string>
#include <string_view>

namespace twinprint {

/// Makes users' text safe for one line of a terminal or a log. Control characters, direction overrides and bytes
/// that are not UTF-8 become `\xNN`.
std::string printable(std::string_view text);

/// Only turns the bytes that are not UTF-8 into `\xNN`: for JSON and HTML, which have their own escapes.
std::string valid_utf8(std::string_view text);

}  // namespace twinprint
