#include "hook/client/watchdog.hpp"

#include <algorithm>
#include <csignal>

#include <sys/time.h>
#include <unistd.h>

namespace twinprint::client {
namespace {

volatile std::sig_atomic_t watchdog_status = 0;

void end_quietly(int /*signal*/) { ::_exit(watchdog_status); }

}  // namespace

void start_watchdog(Deadline deadline) {
  sigset_t none;
  sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  for (const int fatal : {SIGALRM, SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV}) {
    std::signal(fatal, end_quietly);
  }

  using std::chrono::microseconds;
  const microseconds left = std::max(microseconds(1), std::chrono::ceil<microseconds>(deadline - Clock::now()));
  const auto seconds = std::chrono::floor<std::chrono::seconds>(left);
  const itimerval timer{.it_value = {.tv_sec = seconds.count(), .tv_usec = (left - seconds).count()}};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

void set_watchdog_status(int status) { watchdog_status = status; }

}  // namespace twinprint::client
