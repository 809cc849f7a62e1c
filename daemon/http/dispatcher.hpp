#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

#include "daemon/http/router.hpp"

namespace twinprint {

class Jobs;
class Metrics;

struct HttpLimits {
  std::uint64_t body_bytes = 0;
  std::chrono::milliseconds request_time{};  ///< To send a request, and again to read the response.
  std::uint64_t connections = 0;             ///< For each listener.
};

/// Takes requests from the I/O threads to the workers. Thread-safe.
class Dispatcher {
 public:
  struct Admission {
    std::optional<Response> refusal;
    const Route* route = nullptr;  ///< Null only with a refusal.
  };

  Dispatcher(const Router& router, Jobs& jobs, Metrics& metrics, std::function<HttpLimits()> limits)
      : m_router(router), m_jobs(jobs), m_metrics(metrics), m_limits(std::move(limits)) {}

  HttpLimits limits() const { return m_limits(); }

  /// Decides on a request whose body is not read yet.
  Admission admit(Request& request) const;

  /// Has the route's handler run. `reply` is called on any thread; with a 503 if the queue is full.
  void dispatch(const Route& route, Request request, const std::function<void(Response)>& reply) const;

  /// For /metrics. The route may be null.
  void count_response(const Route* route, unsigned status) const;

 private:
  const Router& m_router;
  Jobs& m_jobs;
  Metrics& m_metrics;
  std::function<HttpLimits()> m_limits;
};

}  // namespace twinprint
