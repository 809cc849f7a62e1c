#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "daemon/http/message.hpp"
#include "daemon/runtime/jobs.hpp"

namespace twinprint {

/// Sees a request before its body is read, on the I/O thread, so it must not block. Returns the refusal, if any.
using Guard = std::function<std::optional<Response>(const Request&)>;

/// Runs on a worker, beside other handlers. An exception is logged and answered with a 500 that omits its text.
using Handler = std::function<Response(const Request&)>;

struct Route {
  std::string method;
  std::string pattern;  ///< Such as "/v1/staff/{assignment}/report". A `{name}` stands for one segment.
  Priority priority = Priority::request;
  std::uint64_t body_bytes = 64U << 10U;  ///< A longer body gets 413. The course's request limit caps this too.
  /// Required. Where the credential needs the body or a look-up, it checks that one is there at all.
  Guard guard;
  Handler handler;
};

/// The daemon's routes. Filled before the daemon listens, and read-only afterwards.
class Router {
 public:
  /// Throws std::logic_error for a route without a guard.
  void add(Route route);

  /// The first route for the request's method and path, whose parameters it fills in; null if there is none.
  const Route* find(Request& request) const;

 private:
  std::vector<Route> m_routes;
};

}  // namespace twinprint
