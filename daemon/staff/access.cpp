#include "daemon/staff/access.hpp"

#include "core/report/formats/page.hpp"
#include "daemon/http/credential.hpp"

namespace twinprint {

std::optional<Response> StaffAccess::require_token(const Request& request, const std::optional<Secret>& token,
                                                   RateLimiter::Clock::time_point time) {
  if (!token) {
    return error_response(403, "the staff pages are off. Set server.staff_token in the course file to turn them on.");
  }
  // A browser first asks without a token, which is no guess.
  if (const std::string offered = offered_token(request); !offered.empty()) {
    const std::string person = request.peer + " " + offered_user(request);
    const Lock lock(m_mutex);
    const std::string& key = m_known.contains(person) ? person : request.peer;
    if (const auto wait = m_wrong_tokens.wait_for(key, k_wrong_tokens_per_minute, time)) {
      return too_many_requests(*wait);
    }
    if (matches_secret(offered, token->reveal())) {
      m_known.insert(person);
      return std::nullopt;
    }
    m_wrong_tokens.take(key, k_wrong_tokens_per_minute, time);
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
