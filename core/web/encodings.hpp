#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// Standard base64, with padding.
std::string base64(std::string_view bytes);

/// The reverse, with or without padding. None for anything else.
std::optional<std::string> from_base64(std::string_view text);

// The same in the alphabet for URLs, which has no padding.

std::string base64url(std::string_view bytes);
std::optional<std::string> from_base64url(std::string_view text);

/// Escapes text for one segment of a path or one value of a query.
std::string url_escape(std::string_view text);

/// Undoes %XX escapes; a broken one stays as it is.
std::string url_unescape(std::string_view text);

}  // namespace twinprint
