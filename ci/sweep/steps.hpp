#pragma once

#include <vector>

#include "ci/forge/forge.hpp"
#include "ci/sweep/sweep.hpp"
#include "config/repositories/repositories.hpp"

namespace twinprint {

/// What the steps of one assignment's sweep share.
struct SweepJob {
  const Course& course;
  const Assignment& assignment;
  const SweepOptions& options;
  Checker& checker;
  Forge* forge;  ///< Null if the course has none.
  SweepSummary& summary;

  /// Lets the caller's more urgent work go first. Throws Error once the sweep is to stop.
  void pause() const;
};

/// Fetches the repositories that are not local, and takes in what has changed.
void collect_repositories(const SweepJob& job, const std::vector<CourseRepository>& repositories);

/// Compares the class, writes the reports and queues the statuses, unless all would come out as they are.
void publish_findings(const SweepJob& job);

/// All of the roster that bears on a sweep, to tell whether it has changed.
std::string roster_text(const Roster& roster);

}  // namespace twinprint
