#pragma once

#include <atomic>
#include <memory>
#include <utility>

#include "daemon/forge/course_forge.hpp"
#include "daemon/forge/status_sender.hpp"

namespace twinprint {

/// The chore that fetches and checks the pushes that webhooks have announced, also those from before a restart.
class WebhookWorker {
 public:
  WebhookWorker(Services& services, std::shared_ptr<StatusSender> statuses)
      : m_services(services), m_statuses(std::move(statuses)) {}

  static std::shared_ptr<WebhookWorker> start(Services& services, std::shared_ptr<StatusSender> statuses);

  /// Says that a store has a new delivery. Thread-safe.
  void note_arrival();

 private:
  void run(const std::stop_token& stop);
  void work_on(const std::shared_ptr<const Course>& course, const Assignment& assignment, const std::stop_token& stop);

  Services& m_services;
  std::shared_ptr<StatusSender> m_statuses;
  std::atomic<bool> m_arrived = true;

  // For the chore's thread alone.
  CourseForge m_forge;
  Timestamp m_next_retry = Timestamp::max();
};

}  // namespace twinprint
