#pragma once

#include <atomic>
#include <memory>

#include "daemon/forge/course_forge.hpp"
#include "daemon/runtime/services.hpp"

namespace twinprint {

/// The chore that fetches and checks the pushes that webhooks have announced, also those from before a restart.
class WebhookWorker {
 public:
  explicit WebhookWorker(Services& services) : m_services(services) {}

  /// Makes one, and adds its chore.
  static std::shared_ptr<WebhookWorker> start(Services& services);

  /// Says that a store has a new delivery. Thread-safe.
  void note_arrival();

 private:
  void run(const std::stop_token& stop);
  void work_on(const std::shared_ptr<const Course>& course, const Assignment& assignment, const std::stop_token& stop);

  Services& m_services;
  std::atomic<bool> m_arrived = true;

  // For the chore's thread alone.
  CourseForge m_forge;
  Timestamp m_next_retry = Timestamp::max();
};

}  // namespace twinprint
