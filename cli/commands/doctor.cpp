#include <algorithm>
#include <array>
#include <filesystem>
#include <memory>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/course_option.hpp"
#include "cli/doctor/checkup.hpp"
#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

struct DoctorArea {
  const char* name;
  void (*check)(const Course&, Checkup&);
};

constexpr std::array k_doctor_areas{DoctorArea{"repositories", check_repositories}, DoctorArea{"hooks", check_hooks},
                                    DoctorArea{"daemon", check_daemon}, DoctorArea{"credentials", check_credentials},
                                    DoctorArea{"store", check_stores}};

struct DoctorArguments {
  std::filesystem::path config;
  std::vector<std::string> skipped;
};

void run_doctor(const DoctorArguments& arguments) {
  const Course course = load_course(arguments.config);
  Checkup checkup;
  checkup.begin("course file");
  checkup.fine(fmt::format("{}, with {}", course.name, counted(course.assignments.size(), "assignment")));
  for (const std::string& warning : course.warnings) {
    checkup.warning(warning);
  }
  for (const DoctorArea& area : k_doctor_areas) {
    checkup.begin(area.name);
    try {
      if (std::ranges::find(arguments.skipped, area.name) == arguments.skipped.end()) {
        area.check(course, checkup);
      }
    } catch (const std::exception& error) {
      checkup.problem(error.what());
    }
  }
  if (checkup.problems() > 0) {
    throw Error("{} found. Each line marked PROBLEM names its remedy.", counted(checkup.problems(), "problem"));
  }
  write_standard_output(fmt::format("No problem found, and {}.\n", counted(checkup.warnings(), "warning")));
}

}  // namespace

void add_doctor_command(CLI::App& app, ExitCode& /*exit_code*/) {
  CLI::App* command = app.add_subcommand("doctor", "Check a course's set-up, and name the remedy for each fault");
  const auto arguments = std::make_shared<DoctorArguments>();
  add_config_option(*command, arguments->config);
  std::vector<std::string> areas;
  std::ranges::transform(k_doctor_areas, std::back_inserter(areas), &DoctorArea::name);
  command->add_option("--skip", arguments->skipped, "Areas to leave unchecked")
      ->type_name("AREA")
      ->delimiter(',')
      ->check(CLI::IsMember(areas));
  command->footer(
      "Example, for a course that is only swept:\n  twinprint doctor --config course.yml --skip hooks,daemon");
  command->callback([arguments] { run_doctor(*arguments); });
}

}  // namespace twinprint
