#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/model/borrowed_code.hpp"
#include "core/model/finding.hpp"
#include "core/model/library.hpp"
#include "core/model/settings.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {

struct ReportOptions {
  std::optional<double> min_score;  ///< Lists the pairs from this score on; none: the flagged ones.
  std::size_t top = std::numeric_limits<std::size_t>::max();
  /// How many of the best findings get their matches and evidence, which cost far more than a score.
  std::size_t explain = std::numeric_limits<std::size_t>::max();
  bool within = false;  ///< Also gathers the clones inside each submission into groups.
  /// Pairs that staff cleared, lesser name first. They stay listed, but are not flagged and join no cluster.
  std::set<std::pair<std::string, std::string>> cleared;
  ProgressListener progress;
  /// Pairs that are compared and listed whatever they score. Lesser name first.
  std::set<std::pair<std::string, std::string>> also_listed;
};

/// A student's or an archive's submission, as its latest version stands.
struct SubmissionSummary {
  std::string name;
  Standing standing = Standing::student;
  std::uint32_t files = 0;
  std::uint32_t versions = 0;
  double best_score = 0;
  bool too_small = false;  ///< It has too little code of its own to be flagged.
};

struct SkippedItem {
  std::string submission;
  Skipped skipped;
};

/// Submissions that flagged pairs join, directly or through others.
struct Cluster {
  std::vector<std::string> members;  ///< Ascending.
  double best_score = 0;
};

struct Fragment {
  std::string submission;
  Region region;
  double score = 0;  ///< The mean similarity of its matches in the group.
};

/// One piece of code and every place where it was found.
struct CloneGroup {
  std::string detector;
  CloneType type = CloneType::exact;  ///< The loosest of its matches.
  std::uint32_t tokens = 0;
  std::uint32_t lines = 0;
  double similarity = 1;
  std::vector<Fragment> fragments;
};

/// Starter code or an archive that took part in a comparison.
struct ReferenceSummary {
  std::string name;
  std::uint32_t size = 0;  ///< The distinct files of starter code, in all its versions; the submissions of an archive.

  bool operator==(const ReferenceSummary&) const = default;
};

/// The result of comparing a class. Every staff output is a function of it.
/// Names are those of report_name(), and unique.
struct Report {
  std::string title;  ///< The assignment or folder; set by the caller.
  Settings settings;
  std::optional<double> threshold;             ///< The lowest score that is flagged; none if no chosen detector flags.
  std::vector<SubmissionSummary> submissions;  ///< By name.
  std::vector<Finding> findings;               ///< Best first; `a` is the student, or the lesser name of two.
  std::vector<Cluster> clusters;               ///< Largest first.
  std::vector<CloneGroup> groups;              ///< From the explained findings and `within`; longest first.
  std::vector<SkippedItem> skipped;
  std::vector<std::string> notes;  ///< What a reader must know, such as that the task is too small to judge.
  std::uint64_t compared_pairs = 0;
  std::uint64_t flagged_pairs = 0;                  ///< Including those that `findings` leaves out.
  std::array<std::uint32_t, 20> score_histogram{};  ///< Submissions by their best score, in equal steps.
  std::shared_ptr<const Library> library;           ///< Has the text of every file that a finding names.
  std::vector<WidespreadFile> widespread_files;     ///< Those with the most holders first.
  std::vector<BorrowedMatch> borrowed_matches;
  std::vector<AllowedCode> allowed_code;   ///< What holds now, oldest first. Only a store has any.
  std::optional<Timestamp> made;           ///< Set by the caller. Outputs give only its day.
  std::string time_zone = "UTC";           ///< In which people are shown times; set by the caller.
  std::vector<ReferenceSummary> starters;  ///< By name.
  std::vector<ReferenceSummary> archives;  ///< By name; set by the caller.
};

}  // namespace twinprint
