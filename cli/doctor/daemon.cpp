#include <algorithm>
#include <optional>

#include <fmt/core.h>

#include "ci/forge/http_client.hpp"
#include "cli/doctor/doctor_report.hpp"
#include "core/util/error.hpp"
#include "core/util/version.hpp"
#include "core/web/json_fields.hpp"
#include "daemon/net/unix_address.hpp"
#include "daemon/push/spool.hpp"

namespace twinprint {
namespace {

constexpr std::chrono::seconds k_health_deadline(10);

/// Throws Error unless a daemon answers.
boost::json::value ask_health(const Course& course) {
  HttpClient client(course.hook.ca_file, k_health_deadline);
  const HttpReply reply =
      course.hook.url.empty()
          ? client.send({.url = "http://localhost/v1/health", .unix_socket = UnixAddress(course.socket).short_path()})
          : client.send({.url = course.hook.url + "/v1/health"});
  boost::json::value health = parse_or_null(reply.body);
  if (text_at(health, "/status") != "ok") {
    throw Error("the answer, with status {}, is not twinprint's", reply.status);
  }
  return health;
}

/// Over the network the daemon tells none of this.
void check_health(const Course& course, const boost::json::value& health, DoctorReport& report) {
  if (const std::string running = text_at(health, "/version"); !running.empty() && running != version()) {
    report.warning(fmt::format("it is version {}, and this program {}. Restart it.", running, version()));
  }
  if (const std::string served = text_at(health, "/course"); !served.empty() && served != course.name) {
    report.problem(fmt::format(
        "it serves the course \"{}\". Give each course its own store and socket, or reload it with SIGHUP.", served));
  }
  if (const boost::json::array* problems = array_at(health, "/problems")) {
    for (const boost::json::value& problem : *problems) {
      report.problem(text_at(problem, ""));
    }
  }
}

void check_spool(const Course& course, bool is_served, DoctorReport& report) {
  const Spool spool(course.hook.spool);
  // A daemon on another host does not come for them.
  if (const std::size_t waiting = spool.names().size(); waiting > 0 && !(is_served && course.hook.url.empty())) {
    report.warning(fmt::format("notices of pushes that wait in {}: {}. {}", spool.folder().string(), waiting,
                               course.hook.url.empty() ? "Start the daemon, which takes them in."
                                                       : "The next push sends them, or `twinprint-hook flush`."));
  }
  if (const std::size_t lost = spool.aside().names().size(); lost > 0) {
    report.warning(
        fmt::format("notices of pushes that could not be taken in: {}. The daemon's log says why. Run "
                    "`twinprint sweep` to take in their repositories, then empty {}.",
                    lost, spool.aside().folder().string()));
  }
}

bool needs_daemon(const Course& course) {
  const auto is_local = [](const Assignment& assignment) {
    return assignment.repos.kind == RepositorySource::Kind::local;
  };
  return course.server.listen || course.sweep.at || !course.hook.url.empty() ||
         std::ranges::any_of(course.assignments, is_local);
}

}  // namespace

void check_daemon(const Course& course, DoctorReport& report) {
  const std::string address = course.hook.url.empty() ? course.socket.string() : course.hook.url;
  std::optional<boost::json::value> health;
  try {
    health = ask_health(course);
  } catch (const Error& error) {
    if (!needs_daemon(course)) {
      report.fine("not running, and a sweep needs none");
    } else if (course.hook.url.empty()) {
      report.problem(
          fmt::format("no answer at {}, so no push is checked for now. Start `twinprint serve`, "
                      "or check that this user may use the socket.",
                      address));
    } else {
      report.problem(fmt::format("no daemon at {} ({}). Start `twinprint serve` there, or correct hook.url.", address,
                                 error.what()));
    }
  }
  if (health) {
    report.fine("answers at " + address);
    check_health(course, *health, report);
  }
  check_private(course.socket, report);
  check_spool(course, health.has_value(), report);
}

}  // namespace twinprint
