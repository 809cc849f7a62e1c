#include "core/rank/class_summary.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "core/rank/report_name.hpp"

namespace twinprint {
namespace {

std::vector<SubmissionSummary> summarise_members(const Panel& panel, std::span<const ScoredPair> pairs) {
  const Register& roll = panel.roll();
  std::vector<SubmissionSummary> summaries;
  for (const Member& member : roll.members()) {
    bool too_small = true;
    for (std::size_t track = 0; track < panel.indexed().tracks().size(); ++track) {
      too_small = too_small && panel.judge(track).too_small(member.latest);
    }
    summaries.push_back({.name = member.name,
                         .standing = member.standing,
                         .files = static_cast<std::uint32_t>(roll.versions()[member.latest].documents.size()),
                         .versions = static_cast<std::uint32_t>(member.versions.size()),
                         .too_small = too_small});
  }
  for (const ScoredPair& pair : pairs) {
    for (const VersionId version : {pair.a, pair.b}) {
      SubmissionSummary& summary = summaries[roll.versions()[version].member];
      summary.best_score = std::max(summary.best_score, pair.score);
      summary.too_small = summary.too_small && !pair.flagged;  // An earlier version can be large enough.
    }
  }
  std::ranges::sort(summaries, {}, &SubmissionSummary::name);
  return summaries;
}

/// What the latest versions left out. What could not be read in an earlier one stays listed, as every push counts.
std::vector<SkippedItem> list_skipped(const IndexedClass& indexed) {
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
  for (const Member& member : indexed.roll().members()) {
    for (const Skipped& skipped : indexed.roll().versions()[member.latest].snapshot->skipped) {
      list(member.name, skipped);
    }
    for (const VersionId version : member.versions) {
      for (Skipped skipped : indexed.roll().versions()[version].snapshot->skipped) {
        if (is_fault(skipped)) {
          skipped.message = "in another version: " + skipped.message;
          list(member.name, skipped);
        }
      }
    }
  }
  for (const HandIn& starter : indexed.starters()) {
    for (const Skipped& skipped : starter.snapshot->skipped) {
      if (is_fault(skipped)) {
        list(report_name(starter.author), skipped);
      }
    }
  }
  std::ranges::stable_sort(items, {}, &SkippedItem::submission);
  return items;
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

}  // namespace

void summarise_class(const Panel& panel, std::span<const ScoredPair> pairs, Report& report) {
  report.submissions = summarise_members(panel, pairs);
  const std::size_t steps = report.score_histogram.size();
  for (const SubmissionSummary& submission : report.submissions) {
    if (submission.standing == Standing::student) {
      const auto step = static_cast<std::size_t>(submission.best_score * static_cast<double>(steps));
      ++report.score_histogram[std::min(step, steps - 1)];
    }
  }
  report.skipped = list_skipped(panel.indexed());
  report.notes = write_notes(report.submissions);
}

}  // namespace twinprint
