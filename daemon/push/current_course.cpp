#include "daemon/push/current_course.hpp"

#include <optional>
#include <string>

#include <spdlog/spdlog.h>

#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// Empty for none.
std::string assignment_behind(const Course& course, const Notice& notice) {
  const std::optional<Ownership> owner = student_behind(course, notice);
  return owner ? owner->assignment->name : "";
}

void reload_for_new_assignment(const Notice& notice, LiveCourse& live) try {
  const std::shared_ptr<const Course> loaded = live.course();
  const std::string assignment = assignment_behind(load_course(loaded->file), notice);
  if (!assignment.empty() && assignment != assignment_behind(*loaded, notice)) {
    live.reload();
    spdlog::info("reloaded the course file, as it now gives a repository to {}", assignment);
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
