#pragma once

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
  /// Each is called, on any thread, with an assignment's name after a push through the hook has landed.
  std::vector<std::function<void(const std::string&)>> on_landed;

  void announce_landing(const std::string& assignment) const {
    for (const auto& listener : on_landed) {
      listener(assignment);
    }
  }
};

}  // namespace twinprint
