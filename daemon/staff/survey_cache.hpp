#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "core/check/checker.hpp"

namespace twinprint {

/// Keeps each assignment's survey until a push or a reload outdates it. Thread-safe.
class SurveyCache {
 public:
  std::shared_ptr<const Survey> current(const std::shared_ptr<Checker>& checker, const SurveyOptions& options);

 private:
  struct Entry {
    std::mutex mutex;  ///< Held while surveying, so that several readers wait for one survey.
    std::weak_ptr<Checker> checker;
    std::shared_ptr<const Survey> survey;
  };

  Entry& entry_of(const std::string& assignment);

  std::mutex m_mutex;
  std::map<std::string, Entry> m_entries;
};

}  // namespace twinprint
