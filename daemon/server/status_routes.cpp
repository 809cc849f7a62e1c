#include "daemon/server/status_routes.hpp"

#include <exception>
#include <optional>

#include <boost/json/serialize.hpp>
#include <boost/json/value.hpp>

#include "core/util/printable.hpp"
#include "core/util/version.hpp"
#include "daemon/http/credential.hpp"

namespace twinprint {
namespace {

constexpr MetricName k_queue_metric{"twinprint_queue_waiting", "Jobs that wait for a worker."};
constexpr MetricName k_store_metric{"twinprint_store_open", "Whether the assignment's store could be opened."};
constexpr MetricName k_parsed_metric{"twinprint_files_parsed", "Files parsed since the start or the last reload."};

Response health(const Services& services, const Request& request) {
  boost::json::object answer{{"status", "ok"}};
  // It needs no credential, so the network learns nothing more.
  if (request.channel == Channel::socket) {
    answer["version"] = version();
    answer["course"] = valid_utf8(services.live.course()->name);
    boost::json::array& problems = answer["problems"].emplace_array();
    for (const std::string& problem : services.live.problems()) {
      problems.emplace_back(printable(problem));
    }
  }
  return {.content_type = "application/json", .body = boost::json::serialize(answer) + "\n"};
}

std::shared_ptr<Checker> checker_if_open(LiveCourse& live, const std::string& assignment) try {
  return live.checker(assignment);
} catch (const std::exception&) {
  return nullptr;
}

Response metrics_page(const Services& services) {
  for (const auto& [priority, name] : {std::pair(Priority::push, "push"), std::pair(Priority::request, "request"),
                                       std::pair(Priority::background, "background")}) {
    services.metrics.set(k_queue_metric, {{"priority", name}}, static_cast<double>(services.jobs.waiting(priority)));
  }
  const std::shared_ptr<const Course> course = services.live.course();
  for (const Assignment& assignment : course->assignments) {
    const MetricLabels labels{{"assignment", assignment.name}};
    const std::shared_ptr<Checker> checker = checker_if_open(services.live, assignment.name);
    services.metrics.set(k_store_metric, labels, checker ? 1 : 0);
    services.metrics.set(k_parsed_metric, labels,
                         checker ? static_cast<double>(checker->store().library()->parses()) : 0);
  }
  return {.content_type = "text/plain; version=0.0.4; charset=utf-8", .body = services.metrics.text()};
}

}  // namespace

void add_status_routes(Services& services) {
  services.router.add({.method = "GET",
                       .pattern = "/v1/health",
                       .body_bytes = 0,
                       .guard = [](const Request& /*request*/) { return std::nullopt; },
                       .handler = [&services](const Request& request) { return health(services, request); }});
  services.router.add({.method = "GET",
                       .pattern = "/metrics",
                       .body_bytes = 0,
                       .guard =
                           [&services](const Request& request) {
                             return require_socket_or_token(request, services.live.course()->server.metrics_token,
                                                            "server.metrics_token");
                           },
                       .handler = [&services](const Request& /*request*/) { return metrics_page(services); }});
}

}  // namespace twinprint
