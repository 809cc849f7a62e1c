#pragma once

#include <string_view>

namespace twinprint {

/// Without the white space, no-break spaces included, at either end. Boost's trim goes by single bytes.
std::string_view trim_spaces(std::string_view text);

}  // namespace twinprint
