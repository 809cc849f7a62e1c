#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "config/secret.hpp"
#include "daemon/http/message.hpp"

namespace twinprint {

/// Compares in a time that tells nothing of the secret. An empty secret matches nothing.
bool matches_secret(std::string_view offered, std::string_view secret);

/// The token of "Authorization: Bearer ...", or the password of "Authorization: Basic ..."; empty if there is none.
std::string offered_token(const Request& request);

/// The user of "Authorization: Basic ..."; empty if there is none.
std::string offered_user(const Request& request);

/// 401, with a Bearer challenge.
Response unauthorized(std::string_view message);

/// A guard that admits anybody on the socket, whose permissions have vouched for them, and over the network only
/// those who offer the token. `key` names it in the course file.
std::optional<Response> require_socket_or_token(const Request& request, const std::optional<Secret>& token,
                                                std::string_view key);

}  // namespace twinprint
