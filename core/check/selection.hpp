#pragma once

#include <filesystem>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/check/rules.hpp"
#include "core/model/report.hpp"
#include "core/store/push_log.hpp"
#include "core/store/store.hpp"

namespace twinprint {

/// Another assignment whose students' work counts as an archive, named "archive:ASSIGNMENT/STUDENT" in reports.
struct OtherAssignment {
  std::string name;
  std::filesystem::path store_file;                             ///< One that does not exist yet is noted in the report.
  PushTest is_listed = [](const PushRecord&) { return true; };  ///< As in its Rules.
};

struct ReportScope {
  std::optional<Timestamp> deadline;  ///< Later pushes are left out, so that the last one up to it is the latest.
  std::vector<OtherAssignment> others;
  std::string time_zone = "UTC";  ///< In which staff are shown times.
};

/// As PushLog::since(), without staff's work or references that are no longer listed, and with today's teams and
/// today's languages.
NewVersions versions_to_compare(const Store& store, const StoreMark& earlier, const Rules& rules,
                                const PushTest& wanted = {});

/// The versions that a reporter compares, from its own store and from others, and an account of what was left out.
struct Selection {
  std::vector<Version> versions;  ///< Each author's oldest first.
  std::vector<Document> allowed_code;
  std::set<std::int64_t> late_pushes;  ///< Left out for the deadline.
  std::shared_ptr<Library> library;
  std::vector<std::pair<Store, StoreMark>> marks;  ///< How far each store was read.
  std::vector<std::filesystem::path> absent_stores;
  std::vector<std::string> notes;
  std::vector<SkippedItem> skipped;
  std::vector<ReferenceSummary> archives;  ///< As in a Report.
};

/// Reads the stores as they stand. Throws Error for a fault of any of them.
Selection select_versions(const Store& store, const Rules& rules, const ReportScope& scope);

}  // namespace twinprint
