#pragma once

#include <string>
#include <vector>

#include "core/util/process.hpp"
#include "tests/e2e/support/course.hpp"

namespace twinprint::test {

/// A running `twinprint serve`, killed on destruction. Its log is printed if the test has failed.
class Daemon {
 public:
  /// Returns once it is ready. Throws if it ends first.
  explicit Daemon(const TestCourse& course) : Daemon(course.command({"serve"})) {}
  /// For a command that was adjusted, such as by more environment.
  explicit Daemon(const Command& command);
  Daemon(const Daemon&) = delete;
  Daemon& operator=(const Daemon&) = delete;
  ~Daemon();

  std::string log() const { return m_process.err(); }
  /// Waits until the log holds the text after its first `from` bytes.
  void wait_for_log(const std::string& text, std::size_t from = 0) const;

  /// Such as "http://127.0.0.1:40123", given `server: {listen: "127.0.0.1:0"}`.
  std::string url() const;

  pid_t id() const { return m_process.id(); }
  void signal(int number) const { m_process.signal(number); }
  /// Sends SIGHUP, and waits until the course file has been taken or turned down.
  void reload() const;
  /// Sends SIGTERM, and returns the exit status.
  int stop();

 private:
  Process m_process;
};

struct HttpResult {
  int status = 0;  ///< 0 if no response came.
  std::string head;
  std::string body;
};

/// A request through curl, such as `http({"--header", "Authorization: Bearer x", daemon.url() + "/metrics"})`.
/// With a body it is a POST.
HttpResult http(std::vector<std::string> curl_arguments, const std::string& body = "");

/// The same on the course's Unix socket.
HttpResult http_on_socket(const TestCourse& course, const std::string& path, const std::string& body = "");

}  // namespace twinprint::test
