#pragma once

#include <map>
#include <memory>
#include <string>

#include "core/check/checker.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// Keeps each assignment's reporter until a push or a reload outdates it. Thread-safe.
class ReporterCache {
 public:
  std::shared_ptr<const Reporter> current(const std::shared_ptr<Checker>& checker, const ReportScope& scope);

 private:
  struct Entry {
    Mutex mutex;  ///< Held while a reporter is made, so that several readers wait for one.
    std::weak_ptr<Checker> checker TWINPRINT_GUARDED_BY(mutex);
    std::shared_ptr<const Reporter> reporter TWINPRINT_GUARDED_BY(mutex);
  };

  Entry& entry_of(const std::string& assignment);

  Mutex m_mutex;
  std::map<std::string, Entry> m_entries TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
