#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/rank/finding.hpp"
#include "core/rank/library.hpp"
#include "core/rank/settings.hpp"

namespace twinprint {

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
};

}  // namespace twinprint
