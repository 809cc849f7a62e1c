#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/check/rules.hpp"
#include "core/check/selection.hpp"
#include "core/rank/cohort.hpp"
#include "core/store/store.hpp"
#include "core/util/error.hpp"

namespace twinprint {

/// Makes staff's reports on an assignment's class as it stood at one moment. Decisions and warnings are read anew at
/// each call. Thread-safe.
class Reporter {
 public:
  Reporter(const Store& store, const Rules& rules, const ReportScope& scope);

  /// As Cohort::report, with the title, date, archives, reviews and warnings. Dismissed and allowed pairs are listed,
  /// but not flagged. A pair that a student was warned about is listed whatever it scores now.
  Report report(const ReportOptions& options) const;

  /// As Cohort::compare, with the review and the warnings.
  std::optional<Finding> compare(std::string_view a, std::string_view b) const;

  /// Has the text of every file that a finding names.
  std::shared_ptr<const Library> library() const;

  /// False once a push has come, changed its fate or been forgotten, or the allowed code has changed, in any
  /// process: then make another. Cheap.
  bool is_current() const;

 private:
  /// The finding, if any, of the latest version with code that a dismissal does not cover. The pair's best versions
  /// may be the dismissed ones for ever, so they cannot tell.
  std::optional<Finding> reopening(Decision decision) const;

  std::string m_title;
  std::string m_time_zone;
  Settings m_settings;
  PushLog m_pushes;
  DecisionLog m_decisions;
  Selection m_selection;
  std::vector<AllowedCode> m_allowed_code;
  Cohort m_cohort;
};

/// What to tell staff when Reporter::compare() gives nothing.
Error no_such_pair(std::string_view a, std::string_view b);

}  // namespace twinprint
