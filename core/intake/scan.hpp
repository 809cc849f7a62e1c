#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/intake/submitter.hpp"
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
  std::vector<std::filesystem::path> more_submissions;  ///< Further folders of the same class.
  std::string layout;   ///< A platform's name, "plain" or a pattern; empty: whichever is recognised.
  RosterLookup roster;  ///< May be empty.
  /// Hears the report's notes on whose each file is, before any is compared.
  std::function<void(const std::string& note)> on_grouping;
};

struct ScanResult {
  Report report;
  std::unique_ptr<const Cohort> cohort;                                 ///< For pairs that the report leaves out.
  std::map<std::string, std::filesystem::path, std::less<>> locations;  ///< By the names in the report.
  /// By submission, the names of its people that the platform or the roster gave: for WriteOptions::people_of.
  std::map<std::string, std::vector<std::string>, std::less<>> people;
  /// By the name of an entry at the top of a folder, the submissions that its code went to.
  std::multimap<std::string, std::string, std::less<>> grouped_under;
  /// By submission, where its files and folders lie, if not as they do in it.
  std::map<std::string, std::vector<std::pair<std::string, std::filesystem::path>>, std::less<>> parts;

  /// The names in the report for these, which may also be those of entries that were grouped.
  std::vector<std::string> submissions_named(const std::vector<std::string>& names) const;

  /// Where a submission's file lies, starting from the paths in the request.
  std::filesystem::path locate(std::string_view submission, std::string_view path) const;
};

/// Reads and compares a class, with no store. Throws Error for bad settings, a path that does not exist, or when
/// there is no submission.
ScanResult scan(const ScanRequest& request);

}  // namespace twinprint
