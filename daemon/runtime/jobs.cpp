#include "daemon/runtime/jobs.hpp"

#include <algorithm>
#include <array>
#include <condition_variable>
#include <deque>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include <spdlog/spdlog.h>

#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// Pushes spend much of their time waiting for the disk, so even a small machine gains from several workers.
constexpr unsigned k_least_push_workers = 4;
constexpr unsigned k_request_workers = 4;
constexpr unsigned k_background_workers = 2;
/// Bounded, so that a long rush of pushes slows other work down but does not stop it.
constexpr std::chrono::seconds k_longest_yield(1);

void run_logged(const std::string& name, const std::function<void()>& work) {
  try {
    work();
  } catch (const std::exception& error) {
    spdlog::error("{}: {}", name, printable(error.what()));
  }
}

}  // namespace

struct Jobs::State {
  struct Lane {
    std::deque<std::function<void()>> queue;
    std::size_t running = 0;
    std::condition_variable changed;
  };
  struct Periodic {
    std::chrono::milliseconds period{};
    Chore chore;
    bool woken = false;
    std::condition_variable changed;
  };

  std::size_t queue_length = 0;
  std::mutex mutex;  ///< Guards the lanes and the chores.
  std::array<Lane, 3> lanes;
  std::map<std::string, Periodic> chores;
  std::condition_variable pushes_done;
  std::stop_source stop;
  std::vector<std::jthread> threads;

  Lane& lane(Priority priority) { return lanes.at(static_cast<std::size_t>(priority)); }
  bool no_pushes() { return lane(Priority::push).queue.empty() && lane(Priority::push).running == 0; }

  void yield(std::unique_lock<std::mutex>& lock) {
    pushes_done.wait_for(lock, k_longest_yield, [&] { return no_pushes() || stop.stop_requested(); });
  }

  void work(Priority priority) {
    Lane& own = lane(priority);
    std::unique_lock lock(mutex);
    while (true) {
      own.changed.wait(lock, [&] { return !own.queue.empty() || stop.stop_requested(); });
      if (priority == Priority::background) {
        yield(lock);
      }
      if (stop.stop_requested() && (own.queue.empty() || priority == Priority::background)) {
        return;
      }
      if (!own.queue.empty()) {
        run_next(own, lock);
      }
    }
  }

  void run_next(Lane& own, std::unique_lock<std::mutex>& lock) {
    std::function<void()> job = std::move(own.queue.front());
    own.queue.pop_front();
    ++own.running;
    lock.unlock();
    run_logged("a job", std::exchange(job, nullptr));
    lock.lock();
    --own.running;
    if (no_pushes()) {
      pushes_done.notify_all();
    }
  }

  void repeat(const std::string& name, Periodic& periodic) {
    std::unique_lock lock(mutex);
    while (!stop.stop_requested()) {
      periodic.woken = false;
      lock.unlock();
      run_logged(name, [&] { periodic.chore(stop.get_token()); });
      lock.lock();
      periodic.changed.wait_for(lock, periodic.period, [&] { return periodic.woken || stop.stop_requested(); });
    }
  }

  void wake_everybody() {
    const std::scoped_lock lock(mutex);
    for (Lane& one : lanes) {
      one.changed.notify_all();
    }
    for (auto& [name, periodic] : chores) {
      periodic.changed.notify_all();
    }
    pushes_done.notify_all();
  }
};

Jobs::Jobs(std::size_t queue_length) : m_state(std::make_unique<State>()) { m_state->queue_length = queue_length; }

Jobs::~Jobs() { stop(); }

bool Jobs::submit(Priority priority, std::function<void()> job) {
  const std::scoped_lock lock(m_state->mutex);
  State::Lane& lane = m_state->lane(priority);
  if (m_state->stop.stop_requested() || lane.queue.size() >= m_state->queue_length) {
    return false;
  }
  lane.queue.push_back(std::move(job));
  lane.changed.notify_one();
  return true;
}

void Jobs::every(const std::string& name, std::chrono::milliseconds period, Chore chore) {
  const std::scoped_lock lock(m_state->mutex);
  State::Periodic& periodic = m_state->chores[name];
  periodic.period = period;
  periodic.chore = std::move(chore);
}

void Jobs::wake(const std::string& name) {
  const std::scoped_lock lock(m_state->mutex);
  State::Periodic& periodic = m_state->chores.at(name);
  periodic.woken = true;
  periodic.changed.notify_one();
}

void Jobs::yield_to_pushes() {
  std::unique_lock lock(m_state->mutex);
  m_state->yield(lock);
}

std::size_t Jobs::waiting(Priority priority) const {
  const std::scoped_lock lock(m_state->mutex);
  return m_state->lane(priority).queue.size();
}

void Jobs::start() {
  const auto add_workers = [&](Priority priority, unsigned count) {
    for (unsigned index = 0; index < count; ++index) {
      m_state->threads.emplace_back([this, priority] { m_state->work(priority); });
    }
  };
  add_workers(Priority::push, std::max(k_least_push_workers, std::thread::hardware_concurrency()));
  add_workers(Priority::request, k_request_workers);
  add_workers(Priority::background, k_background_workers);
  for (auto& entry : m_state->chores) {
    m_state->threads.emplace_back([this, &entry] { m_state->repeat(entry.first, entry.second); });
  }
}

void Jobs::stop() {
  m_state->stop.request_stop();
  m_state->wake_everybody();
  m_state->threads.clear();
  const std::scoped_lock lock(m_state->mutex);
  m_state->lane(Priority::background).queue.clear();
}

}  // namespace twinprint
