#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/rank/cohort.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

struct ScanRequest {
  /// A folder or compressed folder whose entries are the submissions. With `report.within`, a Git repository or a
  /// single source file is itself the one submission.
  std::filesystem::path submissions;
  bool single = false;  ///< `submissions` is one submission, whatever it is.
  std::vector<std::filesystem::path> starters;
  std::vector<std::filesystem::path> archives;
  ReadOptions read;
  Settings settings;
  ReportOptions report;
};

struct ScanResult {
  Report report;
  std::unique_ptr<const Cohort> cohort;                                 ///< For pairs that the report leaves out.
  std::map<std::string, std::filesystem::path, std::less<>> locations;  ///< By the names in the report.

  /// Where a submission's file lies, starting from the paths in the request.
  std::filesystem::path locate(std::string_view submission, std::string_view path) const;
};

/// Reads and compares a class, with no store. Throws Error for bad settings, a path that does not exist, or when
/// there is no submission.
ScanResult scan(const ScanRequest& request);

}  // namespace twinprint
