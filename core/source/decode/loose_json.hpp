#pragma once

#include <string>
#include <string_view>

namespace twinprint {

/// Strict JSON for what Python and other lax writers give. `NaN`, `Infinity` and other bare words become `null`, and
/// half a surrogate pair U+FFFD. Control characters and stray backslashes in strings are escaped.
std::string as_strict_json(std::string_view text);

}  // namespace twinprint
