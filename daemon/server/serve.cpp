#include "daemon/server/serve.hpp"

#include <csignal>
#include <exception>
#include <optional>

#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>
#include <sys/resource.h>

#include "core/util/printable.hpp"
#include "core/util/version.hpp"
#include "daemon/forge/routes.hpp"
#include "daemon/net/http_server.hpp"
#include "daemon/push/routes.hpp"
#include "daemon/server/chores.hpp"
#include "daemon/server/daemon_files.hpp"
#include "daemon/server/status_routes.hpp"
#include "daemon/staff/routes.hpp"

namespace twinprint {
namespace {

void start_log(const std::string& level) {
  spdlog::set_default_logger(spdlog::stderr_logger_mt("daemon"));
  spdlog::set_pattern("%Y-%m-%dT%H:%M:%S.%eZ %l %v", spdlog::pattern_time_type::utc);
  spdlog::set_level(spdlog::level::from_str(level));
}

/// Threads inherit the mask, so these signals reach only sigwait().
sigset_t take_over_signals() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : {SIGTERM, SIGINT, SIGHUP}) {
    sigaddset(&signals, number);
  }
  ::pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  return signals;
}

/// The usual soft limit of 1,024 would let connections take the descriptors that the stores need.
void raise_descriptor_limit() {
  rlimit limit{};
  if (::getrlimit(RLIMIT_NOFILE, &limit) == 0) {
    limit.rlim_cur = limit.rlim_max;
    ::setrlimit(RLIMIT_NOFILE, &limit);
  }
}

void log_warnings(const Course& course) {
  for (const std::string& warning : course.warnings) {
    spdlog::warn("{}", printable(warning));
  }
}

bool differs_at_start(const ServerConfig& a, const ServerConfig& b) {
  return a.listen != b.listen || a.tls_certificate != b.tls_certificate || a.tls_key != b.tls_key ||
         a.socket_group != b.socket_group || a.queue_length != b.queue_length;
}

class Daemon {
 public:
  explicit Daemon(const std::filesystem::path& course_file)
      : m_live(course_file),
        m_at_start(m_live.course()),
        m_files(*m_at_start),
        m_jobs(m_at_start->server.queue_length),
        m_services{.router = m_router, .jobs = m_jobs, .metrics = m_metrics, .live = m_live},
        m_dispatcher(m_router, m_jobs, m_metrics, [this] { return limits(); }) {
    log_warnings(*m_at_start);
    add_status_routes(m_services);
    add_hook_routes(m_services);
    add_forge_routes(m_services);
    add_staff_routes(m_services);
    add_chores(m_services);
    listen_on_network();
    m_on_socket.emplace(m_dispatcher, m_files.socket());
    m_jobs.start();
    spdlog::info("twinprint {} is ready for {} on {}", version(), printable(m_at_start->name),
                 printable(m_at_start->socket.string()));
  }
  Daemon(const Daemon&) = delete;
  Daemon& operator=(const Daemon&) = delete;

  /// Pushes that wait get their answers first.
  ~Daemon() {
    m_files.stop_accepting();
    m_jobs.stop();
  }

  void reload() {
    try {
      if (m_on_network) {
        m_on_network->reload_tls();
      }
    } catch (const std::exception& error) {
      spdlog::error("the old certificate stays in use: {}", printable(error.what()));
    }
    try {
      m_live.reload();
      m_jobs.wake(k_upkeep_chore);
      log_warnings(*m_live.course());
      if (differs_at_start(m_live.course()->server, m_at_start->server)) {
        spdlog::warn("listen, tls_certificate, tls_key, socket_group and queue_length change only at a restart");
      }
      spdlog::info("reloaded the course file");
    } catch (const std::exception& error) {
      spdlog::error("not reloaded, so the old stays in force: {}", printable(error.what()));
    }
  }

 private:
  HttpLimits limits() const {
    const std::shared_ptr<const Course> course = m_live.course();
    return {.body_bytes = course->server.body_bytes,
            .request_time = course->server.request_time,
            .connections = course->server.connections};
  }

  void listen_on_network() {
    const ServerConfig& server = m_at_start->server;
    if (!server.listen) {
      return;
    }
    std::optional<TlsFiles> tls;
    if (!server.tls_certificate.empty()) {
      tls = {.certificate = server.tls_certificate, .key = server.tls_key};
    } else if (server.is_exposed()) {
      spdlog::warn("tokens and code cross the network unencrypted. Set server.tls_certificate, or listen on loopback.");
    }
    m_on_network.emplace(m_dispatcher, server.listen->host, server.listen->port, tls);
    spdlog::info("listening on {}", m_on_network->url());
  }

  LiveCourse m_live;
  std::shared_ptr<const Course> m_at_start;
  DaemonFiles m_files;
  Metrics m_metrics;
  Router m_router;
  Jobs m_jobs;
  Services m_services;
  Dispatcher m_dispatcher;
  std::optional<HttpServer> m_on_network;
  std::optional<HttpServer> m_on_socket;
};

}  // namespace

void serve(const std::filesystem::path& course_file, const std::string& log_level) {
  const sigset_t signals = take_over_signals();
  start_log(log_level);
  raise_descriptor_limit();
  {
    Daemon daemon(course_file);
    for (int number = 0; ::sigwait(&signals, &number) == 0 && number == SIGHUP;) {
      daemon.reload();
    }
    spdlog::info("stopping");
  }
  spdlog::info("stopped");
}

}  // namespace twinprint
