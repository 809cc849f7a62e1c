#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include <spdlog/spdlog.h>

#include "ci/outbox/outbox.hpp"
#include "ci/sweep/mirror.hpp"
#include "core/util/mutex.hpp"
#include "core/util/printable.hpp"
#include "daemon/forge/course_forge.hpp"
#include "daemon/forge/routes.hpp"

namespace twinprint {
namespace {

constexpr const char* k_status_chore = "statuses";
constexpr std::chrono::seconds k_status_period(2);
/// Then the next assignment has its turn.
constexpr std::uint64_t k_statuses_in_a_row = 5;
constexpr MetricName k_statuses_sent{"twinprint_statuses_sent_total", "Statuses that the forge has taken."};
constexpr MetricName k_statuses_waiting{"twinprint_statuses_waiting", "Statuses in the outbox."};

class StatusSender {
 public:
  explicit StatusSender(Services& services) : m_services(services) {}

  /// Has the pushes' statuses queued soon, and those that the assignment's newest commits lack. Should the daemon
  /// die first, the newest commits get theirs when it is back.
  void note_landed(const std::string& assignment, const std::vector<std::int64_t>& pushes = {});

  void run(const std::stop_token& stop);

 private:
  void queue(const Course& course, const std::string& assignment, Checker& checker, const std::stop_token& stop);
  void send(const std::shared_ptr<const Course>& course, const std::string& assignment, const Store& store,
            const std::stop_token& stop);

  Services& m_services;
  Mutex m_mutex;
  std::map<std::string, std::vector<std::int64_t>> m_landed TWINPRINT_GUARDED_BY(m_mutex);  ///< By assignment.

  // For the chore's thread alone.
  std::shared_ptr<const Course> m_course;
  CourseForge m_forge;
  Timestamp m_paused_until;
  std::map<std::string, Timestamp> m_faulty_until;  ///< By assignment.
};

void StatusSender::note_landed(const std::string& assignment, const std::vector<std::int64_t>& pushes) {
  if (!sends_statuses(*m_services.live.course())) {
    return;
  }
  {
    const Lock lock(m_mutex);
    auto& landed = m_landed[assignment];
    landed.insert(landed.end(), pushes.begin(), pushes.end());
  }
  m_services.jobs.wake(k_status_chore);
}

void StatusSender::run(const std::stop_token& stop) {
  const auto course = m_services.live.course();
  if (!sends_statuses(*course)) {
    return;
  }
  if (course != m_course) {
    m_course = course;
    m_paused_until = {};
    m_faulty_until.clear();
    for (const Assignment& assignment : course->assignments) {
      note_landed(assignment.name);
    }
  }
  for (const Assignment& assignment : course->assignments) {
    if (stop.stop_requested() || now() < m_faulty_until[assignment.name]) {
      continue;
    }
    try {
      m_services.jobs.yield_to_pushes();
      if (const auto checker = m_services.live.checker(assignment.name)) {
        queue(*course, assignment.name, *checker, stop);
        send(course, assignment.name, checker->store(), stop);
      }
    } catch (const std::exception& error) {
      // The upkeep fetches a new starter at once, and says so if it cannot.
      if (unfetched_starters(*course, assignment).empty()) {
        spdlog::error("the statuses of {} must wait: {}", assignment.name, printable(error.what()));
        m_faulty_until[assignment.name] = now() + std::chrono::seconds(course->forge->limits.retry_seconds);
      }
      const Lock lock(m_mutex);
      m_landed.try_emplace(assignment.name);
    }
  }
}

void StatusSender::queue(const Course& course, const std::string& assignment, Checker& checker,
                         const std::stop_token& stop) {
  Lock lock(m_mutex);
  const auto landed = m_landed.extract(assignment);
  lock.unlock();
  if (landed) {
    for (const std::int64_t push : landed.mapped()) {
      queue_status(course, checker, push, stop);
    }
  }
  queue_statuses(course, checker, landed ? StatusScope::missing : StatusScope::decided, stop);
}

void StatusSender::send(const std::shared_ptr<const Course>& course, const std::string& assignment, const Store& store,
                        const std::stop_token& stop) {
  const std::uint64_t most = now() < m_paused_until ? 0 : k_statuses_in_a_row;
  const SendOutcome sending = send_statuses(*course, store, m_forge.of(course, stop), stop, most);
  for (const std::string& problem : sending.problems) {
    spdlog::warn("{}: {}", assignment, problem);
  }
  m_paused_until = sending.paused_until.value_or(m_paused_until);
  m_services.metrics.count(k_statuses_sent, {{"assignment", assignment}}, static_cast<double>(sending.sent));
  m_services.metrics.set(k_statuses_waiting, {{"assignment", assignment}}, static_cast<double>(sending.waiting));
  if (sending.sent > 0 && sending.waiting > 0) {
    m_services.jobs.wake(k_status_chore);
  }
}

}  // namespace

void add_status_sender(Services& services) {
  const auto sender = std::make_shared<StatusSender>(services);
  services.jobs.every(k_status_chore, k_status_period, [sender](const std::stop_token& stop) { sender->run(stop); });
  services.announce_landing = std::bind_front(&StatusSender::note_landed, sender);
}

}  // namespace twinprint
