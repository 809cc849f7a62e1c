#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "config/course.hpp"

namespace twinprint {

/// Prints what `doctor` finds, a line each, as it goes. The text of a warning or a problem ends in its remedy.
class DoctorReport {
 public:
  /// Names the area of the lines that follow.
  void begin(std::string_view area) { m_area = area; }

  void fine(std::string_view text) const;
  /// Something that works, yet may not be what was meant.
  void warning(std::string_view text);
  void problem(std::string_view text);

  std::size_t problems() const { return m_problems; }
  std::size_t warnings() const { return m_warnings; }

 private:
  void print(std::string_view grade, std::string_view text) const;

  std::string m_area;
  std::size_t m_problems = 0;
  std::size_t m_warnings = 0;
};

/// Reports a problem if every user of the machine may read or write the file or folder. Returns whether not.
bool check_private(const std::filesystem::path& path, DoctorReport& report);

// An Error from one of these counts as a problem in its area.

void check_repositories(const Course& course, DoctorReport& report);
void check_hooks(const Course& course, DoctorReport& report);
void check_daemon(const Course& course, DoctorReport& report);
void check_credentials(const Course& course, DoctorReport& report);
void check_stores(const Course& course, DoctorReport& report);

}  // namespace twinprint
