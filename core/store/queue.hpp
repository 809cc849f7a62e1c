#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/util/clock.hpp"

namespace twinprint {

class Database;

struct Job {
  std::string key;
  std::string student;        ///< Forgetting them removes the job.
  std::string payload;        ///< If it is JSON with a `pusher`, forgetting that person empties the field.
  std::string progress;       ///< How far the work has come, in the worker's own terms.
  std::int64_t revision = 0;  ///< Rises with each new payload.
  std::int64_t attempts = 0;
  Timestamp due;  ///< Not to be tried before.
  bool done = false;
};

/// Work that must outlive the process, such as statuses to send and webhooks to follow up. Every change is durable
/// when its call returns. Thread-safe and shared between processes; workers see to it that only one does a job.
class Queue {
 public:
  Queue(std::shared_ptr<Database> database, std::string name);

  /// False, and no change, when the key holds this payload already, even if that job is done. Otherwise the job is
  /// due now with no attempts; one that is replaced keeps its progress.
  bool put(std::string_view key, std::string_view student, std::string_view payload);

  /// Saves `progress`, and also `attempts`, `due` and `done` unless put() has replaced the job since it was read.
  void update(const Job& job);

  std::optional<Job> find(std::string_view key) const;
  /// The jobs that are not done, due or not, oldest first.
  std::vector<Job> pending() const;
  std::uint64_t pending_count() const;
  /// Oldest first.
  std::vector<Job> all() const;

 private:
  std::shared_ptr<Database> m_database;
  std::string m_name;
};

}  // namespace twinprint
