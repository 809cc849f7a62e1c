#include "ci/sweep/sweep.hpp"

#include <algorithm>
#include <filesystem>
#include <memory>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/common_options.hpp"
#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"
#include "config/open.hpp"
#include "config/store_owner.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

struct SweepArguments {
  std::filesystem::path config;
  std::vector<std::string> assignments;
  std::string shard = "1/1";
  std::vector<std::string> formats;
  std::filesystem::path store;
  std::filesystem::path reports;
  unsigned jobs = 0;
  bool fail_on_match = false;
  bool list = false;
};

ExitCode run_sweep_command(const SweepArguments& arguments) {
  SweepOptions options{.assignments = arguments.assignments, .shard = Shard::parse(arguments.shard)};
  if (!arguments.formats.empty()) {
    options.formats.clear();
    std::ranges::transform(arguments.formats, std::back_inserter(options.formats), parse_format);
  }
  Course course = load_course(arguments.config);
  if (arguments.list) {
    for (const Assignment* assignment : swept_assignments(course, options)) {
      write_standard_output(assignment->name + "\n");
    }
    return ExitCode::ok;
  }
  if (!arguments.store.empty()) {
    course.store = std::filesystem::absolute(arguments.store);
  }
  if (!arguments.reports.empty()) {
    course.sweep.reports = std::filesystem::absolute(arguments.reports);
  }
  require_store_owner(course);
  for (const std::string& warning : course.warnings) {
    warn(warning);
  }

  std::vector<SweepSummary> summaries;
  with_threads(arguments.jobs, [&] { summaries = sweep(course, options); });
  if (summaries.empty()) {
    write_standard_output(fmt::format("Shard {} has no assignment to sweep.\n", arguments.shard));
  }
  ExitCode exit_code = ExitCode::ok;
  for (const SweepSummary& summary : summaries) {
    write_standard_output(summary_text(summary));
    if (!summary.failure.empty()) {
      warn(summary.assignment + ": " + summary.failure);
      exit_code = ExitCode::error;
    } else if (arguments.fail_on_match && summary.flagged > 0) {
      exit_code = std::max(exit_code, ExitCode::match);
    }
  }
  return exit_code;
}

}  // namespace

void add_sweep_command(CLI::App& app, ExitCode& exit_code) {
  CLI::App* command = app.add_subcommand("sweep", "Take in every repository, compare the class and write reports");
  const auto arguments = std::make_shared<SweepArguments>();
  add_config_option(*command, arguments->config);
  command->add_option("--assignment", arguments->assignments, "Sweep only these; by default all")->type_name("NAME");
  command->add_option("--shard", arguments->shard, "Sweep the I-th of N shares of the assignments")->type_name("I/N");
  command->add_option("--format", arguments->formats, "The reports to write; by default html, csv and json")
      ->type_name("FORMAT")
      ->delimiter(',')
      ->check(CLI::IsMember(format_names()));
  command->add_option("--reports", arguments->reports, "The folder for the reports, in place of the course file's")
      ->type_name("DIR");
  command
      ->add_option("--store", arguments->store,
                   "The folder of the stores, in place of the course file's. Reports do not follow it")
      ->type_name("DIR");
  command->add_flag("--list", arguments->list, "Only print the assignments that would be swept");
  add_jobs_option(*command, arguments->jobs);
  command->add_flag("--fail-on-match", arguments->fail_on_match, "Exit with 1 if any pair is flagged");
  command->footer("Example:\n  twinprint sweep --config /srv/cs101/course.yml --assignment hw1");
  command->callback([arguments, &exit_code] { exit_code = run_sweep_command(*arguments); });
}

}  // namespace twinprint
