#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>
#include <utility>

#include "core/util/mutex.hpp"

namespace twinprint {

/// Computes the value for an id at first use and keeps it. Thread-safe; references stay valid.
template <typename Value>
class LazyTable {
 public:
  explicit LazyTable(std::function<Value(std::uint32_t)> compute) : m_compute(std::move(compute)) {}

  const Value& operator[](std::uint32_t id) const {
    Lock lock(m_mutex);
    Entry& entry = m_entries[id];
    lock.unlock();
    const Lock entry_lock(entry.mutex);
    if (!entry.value) {
      entry.value.emplace(m_compute(id));
    }
    return *entry.value;
  }

 private:
  struct Entry {
    Mutex mutex;
    std::optional<Value> value TWINPRINT_GUARDED_BY(mutex);
  };

  std::function<Value(std::uint32_t)> m_compute;
  mutable Mutex m_mutex;
  mutable std::unordered_map<std::uint32_t, Entry> m_entries TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
