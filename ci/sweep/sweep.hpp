#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "ci/sweep/shard.hpp"
#include "ci/sweep/summary.hpp"
#include "config/course.hpp"
#include "core/check/checker.hpp"
#include "core/report/writer.hpp"

namespace twinprint {

struct SweepOptions {
  std::vector<std::string> assignments;  ///< Empty: all.
  Shard shard;
  std::vector<Format> formats{Format::html, Format::csv, Format::json};
  /// Whether to wait until the forge has the statuses. They are queued either way, and a daemon sends them itself.
  bool send_statuses = true;
  /// Lends the caller's Checker. Without it, or if it gives null, the sweep opens the store itself.
  std::function<std::shared_ptr<Checker>(const Assignment&)> checker;
  /// Called between steps, from any thread. A daemon lets waiting pushes go first here.
  std::function<void()> between_steps = [] {};
  std::stop_token stop;  ///< What was taken in before a stop is kept, and the next sweep goes on from there.
};

/// Those that the options choose, in the course file's order. Throws Error for an unknown one.
std::vector<const Assignment*> swept_assignments(const Course& course, const SweepOptions& options);

/// Takes in what is new in the assignments' repositories, compares, and writes reports and statuses.
/// An assignment that fails says so in its summary, and the rest go on. Throws Error for an unknown assignment.
std::vector<SweepSummary> sweep(const Course& course, const SweepOptions& options = {});

/// When a daemon sweeps next; none if the course file does not ask it to.
std::optional<Timestamp> next_sweep_time(const Course& course, Timestamp after);

}  // namespace twinprint
