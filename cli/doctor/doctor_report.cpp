#include "cli/doctor/doctor_report.hpp"

#include <system_error>

#include <fmt/format.h>

#include "cli/terminal.hpp"
#include "core/report/escape.hpp"

namespace twinprint {

void DoctorReport::fine(std::string_view text) const { print("ok", text); }

void DoctorReport::warning(std::string_view text) {
  ++m_warnings;
  print("warning", text);
}

void DoctorReport::problem(std::string_view text) {
  ++m_problems;
  print("PROBLEM", text);
}

void DoctorReport::print(std::string_view grade, std::string_view text) const {
  write_standard_output(fmt::format("{:<9}{:<14}{}\n", grade, m_area, log_text(text)));
}

bool check_private(const std::filesystem::path& path, DoctorReport& report) {
  using std::filesystem::perms;
  std::error_code failure;
  const perms mode = std::filesystem::status(path, failure).permissions();
  if (failure || (mode & (perms::others_read | perms::others_write)) == perms::none) {
    return true;
  }
  report.problem(fmt::format("{0} is open to every user of this machine. Run `chmod o-rw {0}`.", path.string()));
  return false;
}

}  // namespace twinprint
