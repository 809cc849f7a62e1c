#include <algorithm>
#include <optional>
#include <system_error>

#include <boost/json.hpp>
#include <fcntl.h>
#include <fmt/core.h>

#include "ci/forge/http_client.hpp"
#include "cli/doctor/checkup.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/version.hpp"
#include "daemon/push/spool.hpp"

namespace twinprint {
namespace {

constexpr std::chrono::seconds k_health_deadline(10);

/// Throws Error unless a daemon answers.
boost::json::object ask_health(const Course& course) {
  HttpRequest request{.url = (course.hook.url.empty() ? "http://localhost" : course.hook.url) + "/v1/health"};
  // By way of its folder, as a socket's own path may have only 107 bytes.
  const Descriptor folder(::open(course.socket.parent_path().c_str(), O_PATH | O_CLOEXEC));
  if (course.hook.url.empty()) {
    request.unix_socket = fmt::format("/proc/self/fd/{}/{}", folder.get(), course.socket.filename().string());
  }
  const HttpReply reply = HttpClient(course.hook.ca_file, k_health_deadline).send(request);
  boost::json::error_code ignored;
  const boost::json::value health = boost::json::parse(reply.body, ignored);
  if (!health.is_object() || !health.as_object().contains("version")) {
    throw Error("the answer, with status {}, is not twinprint's", reply.status);
  }
  return health.as_object();
}

std::string health_text(const boost::json::value* value) {
  return value != nullptr && value->is_string() ? std::string(value->as_string()) : "";
}

void check_health(const Course& course, const boost::json::object& health, Checkup& checkup) {
  if (const std::string running = health_text(health.if_contains("version")); running != version()) {
    checkup.warning(fmt::format("it is version {}, and this program {}. Restart it.", running, version()));
  }
  if (const std::string served = health_text(health.if_contains("course")); !served.empty() && served != course.name) {
    checkup.problem(fmt::format(
        "it serves the course \"{}\". Give each course its own store and socket, or reload it with SIGHUP.", served));
  }
  if (const boost::json::value* problems = health.if_contains("problems");
      problems != nullptr && problems->is_array()) {
    for (const boost::json::value& problem : problems->as_array()) {
      checkup.problem(health_text(&problem));
    }
  }
}

void check_spool(const Course& course, bool is_served, Checkup& checkup) {
  const Spool spool(course.hook.spool);
  if (const std::size_t waiting = spool.names().size(); waiting > 0 && !is_served) {
    checkup.warning(fmt::format("notices of pushes that wait in {}: {}. Start the daemon, which takes them in.",
                                course.hook.spool.string(), waiting));
  }
  if (const std::size_t lost = spool.aside().names().size(); lost > 0) {
    checkup.warning(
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

void check_daemon(const Course& course, Checkup& checkup) {
  const std::string address = course.hook.url.empty() ? course.socket.string() : course.hook.url;
  std::optional<boost::json::object> health;
  try {
    health = ask_health(course);
  } catch (const Error& error) {
    if (!needs_daemon(course)) {
      checkup.fine("not running, and a sweep needs none");
    } else if (course.hook.url.empty()) {
      checkup.problem(
          fmt::format("no answer at {}, so pushes go in and are checked later. Start `twinprint serve`, "
                      "or check that this user may use the socket.",
                      address));
    } else {
      checkup.problem(fmt::format("no daemon at {} ({}). Start `twinprint serve` there, or correct hook.url.", address,
                                  error.what()));
    }
  }
  if (health) {
    checkup.fine("answers at " + address);
    check_health(course, *health, checkup);
  }
  check_private(course.socket, checkup);
  check_spool(course, health.has_value(), checkup);
}

}  // namespace twinprint
