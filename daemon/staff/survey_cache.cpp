#include "daemon/staff/survey_cache.hpp"

namespace twinprint {

std::shared_ptr<const Survey> SurveyCache::current(const std::shared_ptr<Checker>& checker,
                                                   const SurveyOptions& options) {
  Entry& entry = entry_of(checker->rules().assignment);
  const std::scoped_lock lock(entry.mutex);
  if (!entry.survey || entry.checker.lock() != checker || !entry.survey->is_current()) {
    entry.survey.reset();
    entry.survey = checker->survey(options);
    entry.checker = checker;
  }
  return entry.survey;
}

SurveyCache::Entry& SurveyCache::entry_of(const std::string& assignment) {
  const std::scoped_lock lock(m_mutex);
  return m_entries[assignment];
}

}  // namespace twinprint
