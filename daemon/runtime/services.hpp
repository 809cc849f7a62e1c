#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "daemon/http/router.hpp"
#include "daemon/runtime/jobs.hpp"
#include "daemon/runtime/live_course.hpp"
#include "daemon/runtime/metrics.hpp"

namespace twinprint {

/// What a part of the daemon plugs into, once, before the daemon listens. It outlives every handler and job.
struct Services {
  Router& router;
  Jobs& jobs;
  Metrics& metrics;
  LiveCourse& live;
  /// Every way in calls this, on any thread, once work has landed in an assignment. The newest commit of each ref
  /// then gets its status, and so do `pushes`, which may have been overtaken.
  std::function<void(const std::string& assignment, const std::vector<std::int64_t>& pushes)> announce_landing =
      [](const auto& /*assignment*/, const auto& /*pushes*/) {};
};

}  // namespace twinprint
