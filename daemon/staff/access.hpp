#pragma once

#include <optional>

#include "config/secret.hpp"
#include "daemon/http/message.hpp"

namespace twinprint {

/// Refuses a request without the staff token, on the socket too: students' hooks can reach that.
std::optional<Response> require_staff_token(const Request& request, const std::optional<Secret>& token);

/// Refuses what another site's page has made a browser send, as the browser adds the token by itself.
std::optional<Response> require_same_site(const Request& request);

/// An answer that no other site can frame or load.
Response staff_response(std::string content_type, std::string body);

}  // namespace twinprint
