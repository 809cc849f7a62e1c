#pragma once

#include <chrono>
#include <memory>
#include <stop_token>

#include "ci/forge/forge.hpp"
#include "config/course.hpp"

namespace twinprint {

/// A chore's client for the forge. It lasts from run to run, and with it an App's token, until the course is reloaded.
class CourseForge {
 public:
  /// The course must have a forge.
  Forge& of(const std::shared_ptr<const Course>& course, const std::stop_token& stop) {
    if (course != m_course || stop != m_stop) {
      // The chore has other work, so it sits out only short waits.
      const auto patience =
          std::chrono::seconds(5) + std::chrono::milliseconds(course->forge->limits.write_gap_milliseconds);
      m_forge = make_forge(*course->forge, {.store = course->store, .patience = patience, .stop = stop});
      m_course = course;
      m_stop = stop;
    }
    return *m_forge;
  }

 private:
  std::shared_ptr<const Course> m_course;
  std::stop_token m_stop;
  std::unique_ptr<Forge> m_forge;
};

}  // namespace twinprint
