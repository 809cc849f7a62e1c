#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

class Database;

struct StateEntry {
  std::string key;
  std::string value;
  /// Forgetting either removes the entry, so name here every student whom the key or the value names.
  std::string student;
  std::string other_student;

  bool operator==(const StateEntry&) const = default;
};

/// A small durable map, such as the refs that the last sweep saw. Thread-safe; each change is one transaction.
class State {
 public:
  State(std::shared_ptr<Database> database, std::string topic);

  std::optional<std::string> get(std::string_view key) const;
  /// By key.
  std::vector<StateEntry> all() const;

  /// Adds the entries, in place of those with the same keys.
  void put(std::span<const StateEntry> entries);
  /// Makes these the only entries.
  void replace(std::span<const StateEntry> entries);

 private:
  std::shared_ptr<Database> m_database;
  std::string m_topic;
};

}  // namespace twinprint
