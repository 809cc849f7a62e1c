#include "daemon/staff/access.hpp"

#include "core/report/page.hpp"
#include "daemon/http/credential.hpp"

namespace twinprint {

std::optional<Response> require_staff_token(const Request& request, const std::optional<Secret>& token) {
  if (!token) {
    return error_response(403, "the staff pages are off. Set server.staff_token in the course file to turn them on.");
  }
  if (matches_secret(offered_token(request), token->reveal())) {
    return std::nullopt;
  }
  Response refusal = error_response(401, "sign in with your name as the user and the staff token as the password.");
  refusal.headers.emplace_back("WWW-Authenticate", R"(Basic realm="twinprint staff", charset="UTF-8")");
  return refusal;
}

std::optional<Response> require_same_site(const Request& request) {
  // Browsers name the site only over TLS or on loopback; elsewhere the origin has to tell.
  const std::string site = request.headers.get("sec-fetch-site");
  const std::string origin = request.headers.get("origin");
  const bool own = site.empty() ? origin.empty() || origin.ends_with("://" + request.headers.get("host"))
                                : site == "same-origin" || site == "none";
  if (!own) {
    return error_response(403, "this request comes from another site. Use the staff pages themselves.");
  }
  // No form can send this type, and a script of another site only with a leave that the daemon never gives.
  if (request.method == "POST" && !request.headers.get("content-type").starts_with("application/json")) {
    return error_response(415, "the body must be JSON. Send it with Content-Type: application/json.");
  }
  return std::nullopt;
}

Response staff_response(std::string content_type, std::string body) {
  static const std::string policy = page_policy(true) + "; frame-ancestors 'none'";
  return {.content_type = std::move(content_type),
          .body = std::move(body),
          .headers = {{"Content-Security-Policy", policy},
                      {"Cross-Origin-Resource-Policy", "same-origin"},
                      {"Referrer-Policy", "same-origin"}}};
}

}  // namespace twinprint
