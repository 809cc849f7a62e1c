#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "config/repositories/repositories.hpp"
#include "core/check/push.hpp"
#include "core/store/push_log.hpp"

namespace twinprint {

/// What a sweep knows of when a repository's changes came.
struct ChangeTimes {
  /// From before the fetch. A ref that the store has heard of since then is left alone.
  Timestamp began = now();
  /// When the changes count as having reached the server; none: nobody knows.
  std::optional<Timestamp> received;
  /// A deadline that has passed since the last sweep, so that either side of it may hold the changes. They count as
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
                     const ChangeTimes& times);

}  // namespace twinprint
