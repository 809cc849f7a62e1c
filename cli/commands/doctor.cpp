#include <algorithm>
#include <array>
#include <filesystem>
#include <memory>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/common_options.hpp"
#include "cli/doctor/doctor_report.hpp"
#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

struct DoctorArea {
  const char* name;
  void (*check)(const Course&, DoctorReport&);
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
  DoctorReport report;
  report.begin("course file");
  report.fine(fmt::format("{}, with {}", course.name, counted(course.assignments.size(), "assignment")));
  for (const std::string& warning : course.warnings) {
    report.warning(warning);
  }
  for (const DoctorArea& area : k_doctor_areas) {
    report.begin(area.name);
    try {
      if (std::ranges::find(arguments.skipped, area.name) == arguments.skipped.end()) {
        area.check(course, report);
      }
    } catch (const std::exception& error) {
      report.problem(error.what());
    }
  }
  if (report.problems() > 0) {
    throw Error("{} found. Each line marked PROBLEM names its remedy.", counted(report.problems(), "problem"));
  }
  write_standard_output(fmt::format("No problem found, and {}.\n", counted(report.warnings(), "warning")));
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
