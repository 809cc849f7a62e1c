#include "daemon/staff/reporter_cache.hpp"

namespace twinprint {

std::shared_ptr<const Reporter> ReporterCache::current(const std::shared_ptr<Checker>& checker,
                                                       const ReportScope& scope) {
  Entry& entry = entry_of(checker->rules().assignment);
  const Lock lock(entry.mutex);
  if (!entry.reporter || entry.checker.lock() != checker || !entry.reporter->is_current()) {
    entry.reporter.reset();
    entry.reporter = checker->reporter(scope);
    entry.checker = checker;
  }
  return entry.reporter;
}

ReporterCache::Entry& ReporterCache::entry_of(const std::string& assignment) {
  const Lock lock(m_mutex);
  return m_entries[assignment];
}

}  // namespace twinprint
