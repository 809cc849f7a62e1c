#include "hook/client/receive.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

#include <unistd.h>

#include "hook/client/child.hpp"
#include "hook/client/git.hpp"
#include "hook/client/notice.hpp"
#include "hook/client/spool.hpp"
#include "hook/client/transport.hpp"
#include "hook/client/watchdog.hpp"

namespace twinprint::client {
namespace {

using std::chrono::milliseconds;

constexpr std::chrono::minutes k_flush_time(10);

/// How a hook's time is divided.
struct Schedule {
  milliseconds wait;  ///< For the daemon's answer. The rest is kept for spooling.
  Deadline answer;
  Deadline end;
};

Schedule start_schedule(const Options& options) {
  const milliseconds whole(options.deadline_milliseconds);
  const milliseconds wait = whole - whole / 5;
  const Deadline start = Clock::now();
  start_watchdog(start + whole);
  return {.wait = wait, .answer = start + wait, .end = start + whole};
}

std::vector<Update> updates_on_input(Deadline deadline) {
  const std::string input = read_all(STDIN_FILENO, deadline).value_or("");
  return is_side_repository() ? std::vector<Update>() : read_updates(input, deadline);
}

void show(std::string_view message, bool refused, Deadline deadline) {
  // GitLab's web editor shows only lines that are marked so.
  const std::string mark = refused && variable("GL_PROTOCOL") == "web" ? "GL-HOOK-ERR: " : "";
  std::string text;
  for (const std::string_view line : split(message, '\n')) {
    text.append(mark).append(line).append("\n");
  }
  write_all(STDOUT_FILENO, text, deadline);
}

/// Only this makes the daemon count an answer as told, so one that came too late never does.
void acknowledge(const Options& options, std::string_view receipt, const Schedule& schedule) {
  Notice notice("told", options);
  notice.add_field("receipt", receipt);
  const std::optional<Reply> reply = post(options, k_record_route, notice.text(), schedule.answer);
  if (!reply || !reply->succeeded()) {
    spool(options, notice);
  }
}

class PreReceive {
 public:
  explicit PreReceive(const Options& options)
      : m_options(options),
        m_schedule(start_schedule(options)),
        m_notice("pre-receive", options),
        m_updates(updates_on_input(m_schedule.answer)) {
    m_notice.add_field("wait", std::to_string(m_schedule.wait.count()));
    m_notice.set_updates(m_updates);
  }

  int run() {
    if (m_updates.empty()) {
      return EXIT_SUCCESS;
    }
    const std::optional<Reply> reply = ask();
    if (!reply || !reply->succeeded()) {
      keep_for_later();
      return EXIT_SUCCESS;
    }
    const int status = reply->refuses_push() ? k_refusal_status : EXIT_SUCCESS;
    show(reply->message(), reply->refuses_push(), m_schedule.end);
    set_watchdog_status(status);
    if (!reply->receipt().empty()) {
      acknowledge(m_options, reply->receipt(), m_schedule);
    }
    return status;
  }

 private:
  std::optional<Reply> ask() {
    if (m_options.remote() && spool_holds_push(m_options)) {
      flush_spool(m_options, m_schedule.answer);  // Earlier pushes must be known first.
    }
    if (!m_options.send_objects && !uses_sha256(m_updates)) {
      std::optional<Reply> reply = post(m_options, k_check_route, m_notice.text(), m_schedule.answer);
      if (!reply || !reply->asks_for_objects()) {
        return reply;
      }
    }
    m_objects = gather_objects(m_updates, m_options, m_schedule.answer);
    return m_objects ? post(m_options, k_check_route, m_notice.text(*m_objects), m_schedule.answer) : std::nullopt;
  }

  /// The objects go with the notice, as by the time it is read they may have been refused or force-pushed away.
  void keep_for_later() {
    show("twinprint: the checker did not answer, so this push will be checked later.\n", false, m_schedule.end);
    if (!m_objects) {
      if (!m_options.remote()) {
        spool(m_options, m_notice);  // In case time or room runs out; the daemon can then read the repository.
      }
      m_objects = gather_objects(m_updates, m_options, m_schedule.end);
    }
    if (m_objects && !spool(m_options, m_notice, *m_objects)) {
      spool(m_options, m_notice);
    }
  }

  const Options& m_options;
  Schedule m_schedule;
  Notice m_notice;
  std::vector<Update> m_updates;
  std::optional<std::string> m_objects;
};

}  // namespace

int run_pre_receive(const Options& options) { return PreReceive(options).run(); }

int run_post_receive(const Options& options) {
  const Schedule schedule = start_schedule(options);
  Notice notice("post-receive", options);
  const std::vector<Update> updates = updates_on_input(schedule.answer);
  if (updates.empty()) {
    return EXIT_SUCCESS;
  }
  notice.set_updates(updates);
  if (options.remote() || options.send_objects || uses_sha256(updates)) {
    notice.add_field("lost", lost_commits(updates, schedule.answer));
  }
  if (!spool(options, notice)) {
    // Long enough to send it. The daemon acts on a whole request whether or not its reply is read.
    post(options, k_record_route, notice.text(), Clock::now() + schedule.wait / 10);
  } else if (options.remote() && fork_detached()) {
    return run_flush(options);
  }
  return EXIT_SUCCESS;
}

int run_flush(const Options& options) {
  const Deadline deadline = Clock::now() + k_flush_time;
  set_watchdog_status(EXIT_FAILURE);
  start_watchdog(deadline);
  if (flush_spool(options, deadline)) {
    return EXIT_SUCCESS;
  }
  write_all(STDERR_FILENO,
            "twinprint-hook: pushes still wait in the spool. Check --spool, the token, and the daemon's log.\n",
            deadline);
  return EXIT_FAILURE;
}

}  // namespace twinprint::client
