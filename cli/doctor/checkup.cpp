#include "cli/doctor/checkup.hpp"

#include <system_error>

#include <fmt/format.h>

#include "cli/terminal.hpp"
#include "core/report/escape.hpp"

namespace twinprint {

void Checkup::fine(std::string_view text) const { print("ok", text); }

void Checkup::warning(std::string_view text) {
  ++m_warnings;
  print("warning", text);
}

void Checkup::problem(std::string_view text) {
  ++m_problems;
  print("PROBLEM", text);
}

void Checkup::print(std::string_view grade, std::string_view text) const {
  write_standard_output(fmt::format("{:<9}{:<14}{}\n", grade, m_area, log_text(text)));
}

bool check_private(const std::filesystem::path& path, Checkup& checkup) {
  using std::filesystem::perms;
  std::error_code failure;
  const perms mode = std::filesystem::status(path, failure).permissions();
  if (failure || (mode & (perms::others_read | perms::others_write)) == perms::none) {
    return true;
  }
  checkup.problem(fmt::format("{0} is open to every user of this machine. Run `chmod o-rw {0}`.", path.string()));
  return false;
}

}  // namespace twinprint
