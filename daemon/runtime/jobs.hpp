#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <stop_token>
#include <string>

namespace twinprint {

/// Most urgent first. Each has workers of its own, so no push waits for a slow page or a sweep.
enum class Priority {
  push,        ///< A student waits for the answer.
  request,     ///< Quick, and the caller has little patience: webhooks, metrics.
  background,  ///< May take long, as the staff's pages do. Gives way to pushes before it starts.
};

/// The daemon's workers. An exception from a job is logged and ends that job alone. Thread-safe.
class Jobs {
 public:
  /// Long work looks at the token between steps: the daemon waits for it when it stops.
  using Chore = std::function<void(const std::stop_token&)>;

  /// `queue_length` bounds the jobs that wait, for each priority.
  explicit Jobs(std::size_t queue_length);
  Jobs(const Jobs&) = delete;
  Jobs& operator=(const Jobs&) = delete;
  ~Jobs();

  /// Queues a job; false if the queue is full or the daemon is stopping.
  [[nodiscard]] bool submit(Priority priority, std::function<void()> job);

  /// Runs `chore` on a thread of its own: at start(), `period` after each run, and when woken. Call it before start().
  void every(const std::string& name, std::chrono::milliseconds period, Chore chore);
  /// Has that chore run soon, or once more if it is running.
  void wake(const std::string& name);

  /// For chores to call between steps: waits, for a second at most, until no push waits or runs.
  void yield_to_pushes();

  std::size_t waiting(Priority priority) const;

  void start();
  /// Takes no more jobs, drops those in the background queue, and waits for the rest.
  void stop();

 private:
  struct State;
  std::unique_ptr<State> m_state;
};

}  // namespace twinprint
