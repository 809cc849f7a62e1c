#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/rank/cohort.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

struct ScanRequest {
  /// A folder or archive whose entries are the submissions. With `report.within`, a Git repository or a single source
  /// file is itself the one submission.
  std::filesystem::path submissions;
  bool single = false;  ///< `submissions` is one submission, whatever it is.
  std::vector<std::filesystem::path> starters;
  std::vector<std::filesystem::path> archives;
  ReadOptions read;
  Settings settings;
  ReportOptions report;
  /// Names of submissions. Their pairs are explained and added to the findings, whatever they score.
  std::vector<std::string> case_names;
};

/// Reads and compares a class, with no store. Throws Error for bad settings, a path that does not exist, or when
/// there is no submission.
Report scan(const ScanRequest& request);

}  // namespace twinprint
