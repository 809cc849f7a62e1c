#pragma once

#include <optional>
#include <set>
#include <string>

#include "config/secret.hpp"
#include "core/util/mutex.hpp"
#include "daemon/http/message.hpp"
#include "daemon/http/rate_limiter.hpp"

namespace twinprint {

/// Admits those who have the staff token, and slows down those who guess at it. Thread-safe.
class StaffAccess {
 public:
  static constexpr unsigned k_wrong_tokens_per_minute = 10;

  /// Refuses a request without the token, on the socket too: students' hooks can reach that. An address that has
  /// offered too many wrong ones gets 429 even for the right one, as any other answer would tell which that is.
  std::optional<Response> require_token(const Request& request, const std::optional<Secret>& token,
                                        RateLimiter::Clock::time_point time = RateLimiter::Clock::now());

 private:
  Mutex m_mutex;
  RateLimiter m_wrong_tokens TWINPRINT_GUARDED_BY(m_mutex);
  /// Each address and name that has signed in. They are counted apart, since behind a proxy all have one address,
  /// and a stranger's guesses must not shut them out.
  std::set<std::string> m_known TWINPRINT_GUARDED_BY(m_mutex);
};

/// Refuses what another site's page has made a browser send, as the browser adds the token by itself.
std::optional<Response> require_same_site(const Request& request);

/// An answer that no other site can frame or load.
Response staff_response(std::string content_type, std::string body);

}  // namespace twinprint
