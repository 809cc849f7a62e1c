#include "tests/accuracy/replay.hpp"

#include <algorithm>
#include <set>

#include "core/check/code_to_tell.hpp"
#include "core/detect/auto/auto_detector.hpp"
#include "core/rank/ranking.hpp"

namespace twinprint::accuracy {
namespace {

bool is_warned(CohortIndex& cohort, const Version& version) {
  auto snapshot = std::make_shared<Snapshot>(*version.snapshot);
  const auto id = static_cast<VersionId>(cohort.table().versions().size());
  snapshot->origin.received = Timestamp(std::chrono::minutes(id));
  cohort.add(std::array{Version{version.author, snapshot}});

  const Rules rules;
  CodeToTell code;
  for (const Finding& finding : check_version(PairScorer(cohort), id)) {
    code.add(finding, rules);
  }
  return code.view(rules).verdict() != Verdict::clear;
}

}  // namespace

Warned replay(const Class& members, const ScoreConstants& constants, bool drafts) {
  const Task& task = *members.task;
  CohortIndex cohort({}, task.library, [&](const DetectorChoice& /*auto*/) { return make_auto_detector(constants); });
  cohort.add(task.starters);
  std::set<std::size_t> told;
  for (const std::size_t student : members.students) {
    if (drafts && is_warned(cohort, task.students[student].draft)) {
      told.insert(student);
    }
  }

  Warned warned;
  for (auto student = members.students.begin(); student != members.students.end(); ++student) {
    const bool is_told = is_warned(cohort, task.students[*student].version) || told.contains(*student);
    const auto is_partner = [&](std::size_t other) { return task.label_of(*student, other) == Label::copied; };
    if (task.is_unlabelled(*student)) {
      warned.others.add(is_told);
    } else if (std::any_of(members.students.begin(), student, is_partner)) {
      warned.copiers.add(is_told);
    }
  }
  return warned;
}

}  // namespace twinprint::accuracy
