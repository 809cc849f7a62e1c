#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// The absolute form of `reference`, provided that it has the scheme, host and port of `base` and names no user.
std::optional<std::string> resolve_on_same_origin(const std::string& base, const std::string& reference);

/// The target that a Link header marks as the next page; empty on the last page.
std::string next_page_link(std::string_view header);

/// Escapes text for one segment of a path or one value of a query.
std::string url_escape(std::string_view text);

/// Undoes %XX escapes; a broken one stays as it is.
std::string url_unescape(std::string_view text);

}  // namespace twinprint
