#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace twinprint {

struct FlaggedPair {
  std::string a;
  std::string b;
  double score = 0;
};

/// What the sweep of one assignment did and found. For staff only.
struct SweepSummary {
  std::string assignment;
  std::string failure;  ///< Why it ended early; empty if it did not.
  std::uint64_t repositories = 0;
  std::vector<std::string> changed;   ///< The students and teams of whom the sweep found new work.
  std::vector<std::string> empty;     ///< Those whose repository has no commit.
  std::vector<std::string> absent;    ///< Those on the roster who have no repository.
  std::vector<std::string> problems;  ///< A sentence for each thing that could not be fetched, read or sent.
  bool compared = false;              ///< False when nothing had changed, so that the reports still stand.
  std::uint64_t flagged = 0;
  std::vector<FlaggedPair> newly_flagged;  ///< Best first.
  std::uint64_t no_longer_flagged = 0;
  std::uint64_t statuses_sent = 0;
  std::uint64_t statuses_waiting = 0;
  std::vector<std::filesystem::path> reports;
};

/// A few printable lines, for a terminal, a log or a mail from cron.
std::string summary_text(const SweepSummary& summary);

}  // namespace twinprint
