#include <memory>

#include <CLI/CLI.hpp>

#include "cli/common_options.hpp"
#include "cli/detector_options.hpp"
#include "cli/exit_code.hpp"
#include "cli/output_options.hpp"
#include "cli/progress_bar.hpp"
#include "cli/stored_assignment.hpp"
#include "config/open.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

struct ReportArguments {
  AssignmentOptions assignment;
  DetectorOptions detectors;
  OutputOptions output;
  unsigned jobs = 0;
  bool ignore_deadline = false;
  bool within = false;
  bool fail_on_match = false;
};

std::vector<std::string> names_to_hide(const Roster& roster, std::string_view submission) {
  std::vector<std::string> names;
  for (const Person* person : roster.behind(submission)) {
    names.insert(names.end(), {person->id, person->name});
  }
  return names;
}

Report report_with_progress(const Reporter& reporter, const ReportArguments& arguments) {
  ReportOptions options = arguments.output.report_options();
  options.within = arguments.within;
  ProgressBar bar;
  options.progress = bar.listener();
  return reporter.report(options);
}

ExitCode run_report(const ReportArguments& arguments) {
  const Course course = load_course(arguments.assignment.config);
  Assignment assignment = arguments.assignment.in(course);
  assignment.settings = arguments.detectors.applied_to(assignment.settings);
  if (arguments.ignore_deadline) {
    assignment.deadline.reset();
  }
  const auto reporter = open_for_staff(course, assignment)->reporter(report_scope(course, assignment));
  const Report report = report_with_progress(*reporter, arguments);

  arguments.output.write_warnings(report);
  arguments.output.write(report,
                         {.people_of = [&](std::string_view name) { return names_to_hide(course.roster, name); },
                          .within = arguments.within,
                          .compare = [&](std::string_view a, std::string_view b) { return reporter->compare(a, b); }});
  return arguments.fail_on_match && report.flagged_pairs > 0 ? ExitCode::match : ExitCode::ok;
}

}  // namespace

void add_report_command(CLI::App& app, ExitCode& exit_code) {
  const auto arguments = std::make_shared<ReportArguments>();
  CLI::App& command = *app.add_subcommand("report", "Compare an assignment's stored pushes, as the class stands now");
  arguments->assignment.add_to(command);
  command.add_flag("--ignore-deadline", arguments->ignore_deadline, "Also compare pushes that came after the deadline");
  command.add_flag("--within", arguments->within, "Also find clones inside each submission");
  command.add_flag("--fail-on-match", arguments->fail_on_match, "Exit with 1 if a pair is flagged");
  add_jobs_option(command, arguments->jobs);
  arguments->detectors.add_to(command);
  arguments->output.add_to(command);
  command.footer("Example:\n  twinprint report --assignment hw1 --output hw1.html");
  command.callback(
      [arguments, &exit_code] { with_threads(arguments->jobs, [&] { exit_code = run_report(*arguments); }); });
}

}  // namespace twinprint
