#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/store/facts.hpp"

namespace twinprint {

class Database;

/// Every decision that staff made, in order. Thread-safe.
class DecisionLog {
 public:
  explicit DecisionLog(std::shared_ptr<Database> database) : m_database(std::move(database)) {}

  /// Records it durably.
  void add(const Decision& decision);

  /// Those with a higher number, oldest first. Cheap enough to poll.
  std::vector<Decision> after(std::int64_t number) const;

  /// The number of the last decision by any process; 0 before the first. It never falls.
  std::int64_t last_number() const;

 private:
  std::shared_ptr<Database> m_database;
};

}  // namespace twinprint
