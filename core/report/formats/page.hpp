#pragma once

#include <string>
#include <string_view>

namespace twinprint {

/// The HTML page with its styles and scripts, around `data`: script elements of JSON. With none, it is the live
/// page, which asks the daemon for its data.
std::string html_page(std::string_view data = {});

/// The page's content security policy: only its own script and styles, and no request but the live page's to its
/// own server.
std::string page_policy(bool live);

// The sources in page/, as page/Embed.cmake joins them.

std::string_view page_markup();
std::string_view page_styles();
std::string_view page_libraries();
std::string_view page_script();

}  // namespace twinprint
