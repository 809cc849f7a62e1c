#include "tests/e2e/support/daemon.hpp"

#include <csignal>
#include <cstdio>
#include <utility>

#include <gtest/gtest.h>
#include <sys/wait.h>

#include "core/util/error.hpp"
#include "tests/e2e/support/wait.hpp"

namespace twinprint::test {
namespace {

bool has_ended(pid_t process) {
  siginfo_t info{};
  return ::waitid(P_PID, process, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

}  // namespace

Daemon::Daemon(const Command& command) : m_process(command) { wait_for_log(" is ready for "); }

Daemon::~Daemon() {
  if (testing::Test::HasFailure() || std::uncaught_exceptions() > 0) {
    std::fputs(("The daemon's log:\n" + log()).c_str(), stderr);
  }
}

void Daemon::wait_for_log(const std::string& text, std::size_t from) const {
  wait_until("the daemon logs \"" + text + "\"", [&] {
    const bool ended = has_ended(id());
    const bool found = log().find(text, from) != std::string::npos;
    if (ended && !found) {
      throw Error("the daemon has ended: {}", log());
    }
    return found;
  });
}

std::string Daemon::url() const {
  const std::string text = log();
  const std::string lead = "listening on ";
  const std::size_t start = text.find(lead + "http");
  if (start == std::string::npos) {
    throw Error("the daemon is not on the network. Set server.listen.");
  }
  const std::string rest = text.substr(start + lead.size());
  return rest.substr(0, rest.find('\n'));
}

void Daemon::reload() const {
  const std::size_t before = log().size();
  signal(SIGHUP);
  wait_for_log("reloaded", before);
}

int Daemon::stop() {
  signal(SIGTERM);
  return m_process.wait().exit_code;
}

HttpResult http(std::vector<std::string> curl_arguments, const std::string& body) {
  curl_arguments.insert(curl_arguments.begin(), {"curl", "--disable", "--silent", "--noproxy", "*", "--dump-header",
                                                 "-", "--output", "/dev/stderr", "--write-out", "\n%{http_code}"});
  if (!body.empty()) {
    curl_arguments.insert(curl_arguments.end(), {"--data-binary", "@-"});
  }
  ProcessResult result = run_process({.arguments = std::move(curl_arguments), .input = body});
  const std::size_t last_line = result.out.rfind('\n');
  if (last_line == std::string::npos) {
    throw Error("curl failed: {}", result.err);
  }
  return {.status = std::stoi(result.out.substr(last_line + 1)),
          .head = result.out.substr(0, last_line),
          .body = std::move(result.err)};
}

HttpResult http_on_socket(const TestCourse& course, const std::string& path, const std::string& body) {
  return http({"--unix-socket", course.socket(), "http://localhost" + path}, body);
}

}  // namespace twinprint::test
