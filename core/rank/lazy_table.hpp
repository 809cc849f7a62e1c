#pragma once

#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <utility>

namespace twinprint {

/// Computes the value for an id at first use and keeps it. Thread-safe; references stay valid.
template <typename Value>
class LazyTable {
 public:
  explicit LazyTable(std::function<Value(std::uint32_t)> compute) : m_compute(std::move(compute)) {}

  const Value& operator[](std::uint32_t id) const {
    std::unique_lock lock(m_mutex);
    Entry& entry = m_entries[id];
    lock.unlock();
    const std::scoped_lock entry_lock(entry.mutex);
    if (!entry.value) {
      entry.value.emplace(m_compute(id));
    }
    return *entry.value;
  }

 private:
  struct Entry {
    std::mutex mutex;
    std::optional<Value> value;
  };

  std::function<Value(std::uint32_t)> m_compute;
  mutable std::mutex m_mutex;
  mutable std::unordered_map<std::uint32_t, Entry> m_entries;
};

}  // namespace twinprint
