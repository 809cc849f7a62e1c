#include "daemon/push/current_course.hpp"

#include <optional>
#include <string>

#include <spdlog/spdlog.h>

#include "core/util/printable.hpp"

namespace twinprint {
namespace {

std::vector<std::string> assignments_behind(const Course& course, const Notice& notice) {
  std::vector<std::string> names;
  for (const Ownership& owner : student_behind(course, notice)) {
    names.push_back(owner.assignment->name);
  }
  return names;
}

void reload_for_new_assignment(const Notice& notice, LiveCourse& live) try {
  const std::shared_ptr<const Course> loaded = live.course();
  const std::vector<std::string> assignments = assignments_behind(load_course(loaded->file), notice);
  if (!assignments.empty() && assignments != assignments_behind(*loaded, notice)) {
    live.reload();
    spdlog::info("reloaded the course file, as it now gives a repository to {}", fmt::join(assignments, ", "));
  }
} catch (const Error& error) {
  spdlog::warn("the course file has changed, and cannot be taken: {}", printable(error.what()));
}

}  // namespace

std::shared_ptr<const Course> course_for(const Notice& notice, LiveCourse& live) {
  if (live.is_outdated()) {
    reload_for_new_assignment(notice, live);
  }
  return live.course();
}

}  // namespace twinprint
