#pragma once

#include <string>
#include <string_view>

#include "daemon/http/message.hpp"

namespace twinprint {

/// Compares in a time that tells nothing of the secret. An empty secret matches nothing.
bool matches_secret(std::string_view offered, std::string_view secret);

/// The token of "Authorization: Bearer ...", or the password of "Authorization: Basic ..."; empty if there is none.
std::string offered_token(const Request& request);

/// 401, with a Bearer challenge.
Response unauthorized(std::string_view message);

}  // namespace twinprint
