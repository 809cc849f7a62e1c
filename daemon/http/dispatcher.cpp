#include "daemon/http/dispatcher.hpp"

#include <exception>
#include <string>

#include <spdlog/spdlog.h>

#include "core/util/printable.hpp"
#include "daemon/runtime/jobs.hpp"
#include "daemon/runtime/metrics.hpp"

namespace twinprint {
namespace {

constexpr MetricName k_requests_metric{"twinprint_requests_total", "Responses, by route and status."};
constexpr MetricName k_request_time_metric{"twinprint_request_seconds", "From a whole request to its response."};

/// The cause may name students or paths, so only the log has it.
Response internal_error(const Route& route, const std::exception& error) {
  spdlog::error("{} {}: {}", route.method, route.pattern, printable(error.what()));
  return error_response(500, "the daemon could not do this. Its log names the cause.");
}

Response run_handler(const Route& route, const Request& request) {
  try {
    return route.handler(request);
  } catch (const std::exception& error) {
    return internal_error(route, error);
  }
}

}  // namespace

Dispatcher::Admission Dispatcher::admit(Request& request) const {
  const Route* route = m_router.find(request);
  if (route == nullptr) {
    return {.refusal = error_response(404, "no route has this method and path. docs/http.md lists them.")};
  }
  try {
    return {.refusal = route->guard(request), .route = route};
  } catch (const std::exception& error) {
    return {.refusal = internal_error(*route, error), .route = route};
  }
}

void Dispatcher::dispatch(const Route& route, Request request, const std::function<void(Response)>& reply) const {
  const auto start = std::chrono::steady_clock::now();
  const bool queued = m_jobs.submit(route.priority, [this, &route, request = std::move(request), reply, start] {
    Response response = run_handler(route, request);
    m_metrics.observe(k_request_time_metric, {{"route", route.pattern}}, std::chrono::steady_clock::now() - start);
    reply(std::move(response));
  });
  if (!queued) {
    reply(error_response(503, "the daemon is stopping, or more wait than server.queue_length. Try again shortly."));
  }
}

void Dispatcher::count_response(const Route* route, unsigned status) const {
  m_metrics.count(k_requests_metric,
                  {{"route", route == nullptr ? "none" : route->pattern}, {"status", std::to_string(status)}});
}

}  // namespace twinprint
