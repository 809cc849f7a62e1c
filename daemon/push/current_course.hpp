#pragma once

#include <memory>

#include "daemon/push/notice.hpp"
#include "daemon/runtime/live_course.hpp"

namespace twinprint {

/// The course by which to judge a notice. If the course file now gives its repository to an assignment and the loaded
/// one does not, as after `install` without a SIGHUP, the file is reloaded first: otherwise the push would be lost.
std::shared_ptr<const Course> course_for(const Notice& notice, LiveCourse& live);

}  // namespace twinprint
