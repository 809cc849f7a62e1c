#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/store/facts.hpp"

namespace twinprint {

class Database;

/// Every decision that staff made, in order. Thread-safe.
class DecisionLog {
 public:
  explicit DecisionLog(std::shared_ptr<Database> database) : m_database(std::move(database)) {}

  /// Records it durably. Its names may come in either order.
  void add(const Decision& decision);

  /// Those with a higher number, oldest first.
  std::vector<Decision> after(std::int64_t number) const;
  /// The one that holds for each pair, by name.
  std::vector<Decision> current() const;
  /// Those on two names in either order, oldest first.
  std::vector<Decision> on(std::string_view a, std::string_view b) const;

  /// The number of the last decision by any process; 0 before the first. It never falls.
  std::int64_t last_number() const;

 private:
  std::shared_ptr<Database> m_database;
};

}  // namespace twinprint
