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

}  // namespace twinprint
