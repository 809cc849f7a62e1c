#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "daemon/forge/course_forge.hpp"
#include "daemon/runtime/services.hpp"

namespace twinprint {

/// The chore that keeps every assignment's outbox filled and flowing. It also notices what `twinprint review` and a
/// sweep have done in other processes. Thread-safe.
class StatusSender {
 public:
  explicit StatusSender(Services& services) : m_services(services) {}

  static std::shared_ptr<StatusSender> start(Services& services);

  /// Has the pushes' statuses queued soon, and those that the assignment's newest commits lack. Should the daemon
  /// die first, the newest commits get theirs when it is back.
  void note_landed(const std::string& assignment, const std::vector<std::int64_t>& pushes = {});

 private:
  void run(const std::stop_token& stop);
  void queue(const Course& course, const std::string& assignment, Checker& checker, const std::stop_token& stop);
  void send(const std::shared_ptr<const Course>& course, const std::string& assignment, const Store& store,
            const std::stop_token& stop);

  Services& m_services;
  std::mutex m_mutex;
  std::map<std::string, std::vector<std::int64_t>> m_landed;  ///< By assignment; guarded by m_mutex.

  // For the chore's thread alone.
  std::shared_ptr<const Course> m_course;
  CourseForge m_forge;
  Timestamp m_paused_until;
  std::map<std::string, Timestamp> m_faulty_until;  ///< By assignment.
};

}  // namespace twinprint
