#pragma once

#include <string>
#include <string_view>

namespace twinprint {

/// The body of an RTF file as UTF-8, with a line for each paragraph. It takes any bytes, in linear time.
std::string text_of_rtf(std::string_view bytes);

}  // namespace twinprint
