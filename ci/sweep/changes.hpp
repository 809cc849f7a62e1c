#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "config/repositories.hpp"
#include "core/check/checker.hpp"

namespace twinprint {

class Forge;

/// One look at a repository, and what is known of how its changes came.
struct Look {
  Way way = Way::sweep;
  std::string pusher;
  /// From before the fetch. A ref that the store has heard of since then is left alone.
  Timestamp began = now();
  /// When the changes count as having reached the server; none: nobody knows.
  std::optional<Timestamp> received;
  /// A deadline that has passed since the last look, so that either side of it may hold the changes. They count as
  /// undated, and the last commit that claims to be in time is taken in too.
  std::optional<Timestamp> passed_deadline;
};

/// How a repository's branches and tags differ from what the store knows.
struct Changes {
  std::vector<Push> pushes;  ///< For Checker::record(); oldest first.
  bool is_empty = false;     ///< It has no commit at all.
  bool is_complete = true;   ///< False if a ref was left alone.
};

/// Reads the repository, or its mirror, at `path`. Thread-safe. Throws Error when it cannot be read.
Changes read_changes(const PushLog& log, const CourseRepository& repository, const std::filesystem::path& path,
                     const Look& look);

/// Fetches one repository, unless it is local, and records its changes. Returns the numbers of the new pushes.
/// Safe beside a sweep and a daemon. `forge` may be null. Throws Error.
std::vector<std::int64_t> take_in_repository(const Course& course, Checker& checker, const CourseRepository& repository,
                                             Forge* forge, const Look& look, const std::stop_token& stop = {});

}  // namespace twinprint
