#pragma once

#include <string_view>

namespace twinprint {

// The sources in page/, as page/Embed.cmake joins them.

std::string_view page_markup();
std::string_view page_styles();
std::string_view page_libraries();
std::string_view page_script();

}  // namespace twinprint
