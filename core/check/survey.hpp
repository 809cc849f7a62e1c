#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/check/rules.hpp"
#include "core/rank/cohort.hpp"
#include "core/store/store.hpp"
#include "core/util/error.hpp"

namespace twinprint {

/// Another assignment whose students' work counts as an archive, named "archive:ASSIGNMENT/STUDENT" in reports.
struct OtherAssignment {
  std::string name;
  std::filesystem::path store_file;  ///< One that does not exist yet is noted in the report.
};

struct SurveyOptions {
  std::optional<Timestamp> deadline;  ///< Later pushes are left out, so that the last one up to it is the latest.
  std::vector<OtherAssignment> others;
};

/// An assignment's class at one moment, for staff. Decisions are read anew at each call. Thread-safe.
class Survey {
 public:
  Survey(const Store& store, const Rules& rules, const SurveyOptions& options);
  Survey(const Survey&) = delete;
  Survey& operator=(const Survey&) = delete;
  ~Survey();

  /// As Cohort::report, with the title and the reviews. Dismissed and allowed pairs are listed, but not flagged.
  Report report(const ReportOptions& options) const;

  /// As Cohort::compare, with the review.
  std::optional<Finding> compare(std::string_view a, std::string_view b) const;

  /// Has the text of every file that a finding names.
  std::shared_ptr<const Library> library() const;

  /// False once a push has come, changed its fate or been forgotten, in any process: then make another. Cheap.
  bool is_current() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> m_parts;
};

/// What to tell staff when Survey::compare() gives nothing.
Error no_such_pair(std::string_view a, std::string_view b);

}  // namespace twinprint
