#include <algorithm>
#include <map>
#include <ranges>
#include <set>

#include <fmt/core.h>

#include "core/explain/explain.hpp"
#include "core/model/borrowing_notes.hpp"
#include "core/model/snapshot.hpp"
#include "core/model/unread_files.hpp"

namespace twinprint {
namespace {

std::vector<SubmissionSummary> summarise_submissions(const PairScorer& scorer, std::span<const ScoredPair> pairs) {
  const SubmissionTable& table = scorer.table();
  std::vector<SubmissionSummary> summaries;
  for (const Submission& submission : table.submissions()) {
    bool too_small = true;
    for (std::size_t detector = 0; detector < scorer.cohort().detectors().size(); ++detector) {
      too_small = too_small && std::ranges::all_of(submission.versions | std::views::reverse, [&](VersionId version) {
                    return scorer.comparer(detector).too_small(version);
                  });
    }
    summaries.push_back({.name = submission.name,
                         .standing = submission.standing,
                         .files = static_cast<std::uint32_t>(table.versions()[submission.latest].documents.size()),
                         .versions = static_cast<std::uint32_t>(submission.versions.size()),
                         .too_small = too_small});
  }
  for (const ScoredPair& pair : pairs) {
    for (const VersionId version : {pair.a, pair.b}) {
      SubmissionSummary& summary = summaries[table.versions()[version].submission];
      summary.best_score = std::max(summary.best_score, pair.score);
    }
  }
  std::ranges::sort(summaries, {}, &SubmissionSummary::name);
  return summaries;
}

/// What the latest versions left out. What could not be read in an earlier one stays listed, as every push counts.
std::vector<SkippedItem> list_skipped(const CohortIndex& cohort) {
  std::vector<SkippedItem> items;
  std::set<std::pair<std::string, std::string>> listed;
  const auto list = [&](const std::string& name, const Skipped& skipped) {
    if (listed.emplace(name, skipped.path).second) {
      items.push_back({name, skipped});
    }
  };
  const auto is_fault = [](const Skipped& skipped) {
    return skipped.reason == Skipped::Reason::over_limit || skipped.reason == Skipped::Reason::unreadable;
  };
  for (const Submission& submission : cohort.table().submissions()) {
    for (const Skipped& skipped : cohort.table().versions()[submission.latest].snapshot->skipped) {
      list(submission.name, skipped);
    }
    for (const VersionId version : submission.versions) {
      for (Skipped skipped : cohort.table().versions()[version].snapshot->skipped) {
        if (is_fault(skipped)) {
          skipped.message = "in another version: " + skipped.message;
          list(submission.name, skipped);
        }
      }
    }
  }
  for (const Version& starter : cohort.starters()) {
    for (const Skipped& skipped : starter.snapshot->skipped) {
      if (is_fault(skipped)) {
        list(report_name(starter.author), skipped);
      }
    }
  }
  std::ranges::stable_sort(items, {}, &SkippedItem::submission);
  return items;
}

std::vector<ReferenceSummary> list_starters(const CohortIndex& cohort) {
  std::map<std::string, std::set<DocumentKey>> files;
  for (const Version& starter : cohort.starters()) {
    for (const SnapshotFile& file : starter.snapshot->files) {
      files[starter.author.name].insert(file.key);
    }
  }
  std::vector<ReferenceSummary> starters;
  starters.reserve(files.size());
  for (const auto& [name, keys] : files) {
    starters.push_back({name, static_cast<std::uint32_t>(keys.size())});
  }
  return starters;
}

std::vector<std::string> write_notes(std::span<const SubmissionSummary> submissions) {
  std::size_t students = 0;
  std::size_t too_small = 0;
  for (const SubmissionSummary& submission : submissions) {
    students += submission.standing == Standing::student ? 1 : 0;
    too_small += submission.standing == Standing::student && submission.too_small ? 1 : 0;
  }
  std::vector<std::string> notes;
  if (submissions.size() > 1 && 2 * too_small > students) {
    notes.push_back(fmt::format(
        "This task is too small to judge, or not yet worked on: {} of {} submissions have so little code of their own "
        "that honest answers coincide. Those are never flagged.",
        too_small, students));
  } else if (too_small > 0) {
    notes.push_back(fmt::format("Too small or repetitive to judge, and so never flagged: {} of {} submissions.",
                                too_small, students));
  }
  return notes;
}

/// Not where most of the class is flagged: then what is alike is a ring, which a note would excuse.
bool task_has_one_natural_answer(const PairScorer& scorer, const Report& report) {
  std::size_t in_clusters = 0;
  for (const Cluster& cluster : report.clusters) {
    in_clusters += cluster.members.size();
  }
  if (2 * in_clusters >= report.submissions.size()) {
    return false;
  }
  for (std::size_t detector = 0; detector < scorer.cohort().detectors().size(); ++detector) {
    if (scorer.comparer(detector).task_has_one_natural_answer()) {
      return true;
    }
  }
  return false;
}

}  // namespace

void summarise_class(const PairScorer& scorer, std::span<const ScoredPair> pairs, Report& report) {
  report.submissions = summarise_submissions(scorer, pairs);
  const std::size_t steps = report.score_histogram.size();
  for (const SubmissionSummary& submission : report.submissions) {
    if (submission.standing == Standing::student) {
      const auto step = static_cast<std::size_t>(submission.best_score * static_cast<double>(steps));
      ++report.score_histogram[std::min(step, steps - 1)];
    }
  }
  report.skipped = list_skipped(scorer.cohort());
  report.widespread_files = list_widespread_files(scorer);
  report.borrowed_matches = find_borrowed_matches(scorer);
  report.starters = list_starters(scorer.cohort());
  report.notes = write_notes(report.submissions);
  if (std::optional<std::string> note = doubt_borrowed_files(scorer.table())) {
    report.notes.push_back(std::move(*note));
  }
  std::ranges::move(borrowing_notes(report), std::back_inserter(report.notes));
  note_unread_endings(report);
  if (task_has_one_natural_answer(scorer, report)) {
    report.notes.emplace_back(
        "This task seems to have one natural answer: most submissions are much like several others. A pair is "
        "flagged only if it stands out from that, so a copy of the usual answer can pass.");
  }
}

}  // namespace twinprint
