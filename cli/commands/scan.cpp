#include "core/intake/scan.hpp"

#include <algorithm>
#include <memory>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/common_options.hpp"
#include "cli/detector_options.hpp"
#include "cli/exit_code.hpp"
#include "cli/output_options.hpp"
#include "cli/progress_bar.hpp"
#include "core/model/queries.hpp"

namespace twinprint {
namespace {

struct ScanArguments {
  ScanRequest request;
  std::vector<std::string> limits;
  DetectorOptions detectors;
  OutputOptions output;
  unsigned jobs = 0;
  bool within = false;
  bool fail_on_match = false;
};

ScanResult scan_with_progress(const ScanArguments& arguments) {
  ScanRequest request = arguments.request;
  for (const std::string& limit : arguments.limits) {
    const auto [name, value] = split_assignment(limit, "--limit file_bytes=8M");
    set_limit(request.read.limits, name, value);
  }
  request.settings = arguments.detectors.applied_to({});
  request.report = arguments.output.report_options();
  request.report.within = arguments.within;
  ProgressBar bar;
  request.report.progress = bar.listener();
  return scan(request);
}

ExitCode run_scan(const ScanArguments& arguments) {
  const ScanResult result = scan_with_progress(arguments);
  const Report& report = result.report;
  arguments.output.write_warnings(report);
  arguments.output.write(
      report,
      {.within = arguments.within,
       .compare = [&](std::string_view a, std::string_view b) { return result.cohort->compare(a, b); },
       .locate = [&](std::string_view name, std::string_view path) { return result.locate(name, path).string(); }});
  const bool matched =
      report.flagged_pairs > 0 || (arguments.within && std::ranges::any_of(report.groups, lies_within_one));
  return arguments.fail_on_match && matched ? ExitCode::match : ExitCode::ok;
}

void add_scan_reading_options(CLI::App& command, ScanArguments& arguments) {
  const auto add_list = [&](const char* flag, auto& values, const char* type, const char* help) {
    command.add_option(flag, values, help)->type_name(type)->allow_extra_args(false)->group("Reading");
  };
  ScanRequest& request = arguments.request;
  add_list("--starter", request.starters, "PATH",
           "Code that was handed out and is no match; of a repository, every version");
  add_list("--archive", request.archives, "PATH", "A past term's submissions, or one public solution");
  add_list("--exclude", request.read.exclude, "PATTERN", "Leave out these files or folders");
  add_list("--include", request.read.include, "PATTERN", "Bring back what is left out by default, such as vendor");
  add_list("--only", request.read.only, "PATTERN", "Read no other files than these");
  add_list("--limit", arguments.limits, "NAME=VALUE", "Change a limit, as in --limit file_bytes=8M");
  command
      .add_option("--language", request.read.language, "Read only this language, also from files with unknown endings")
      ->type_name("NAME")
      ->group("Reading");
  command.add_flag("--single", request.single, "Take DIR itself as the one submission")->group("Reading");
}

std::string scan_help_footer() {
  std::string text = describe_detectors() + "\nLimits, and their defaults:\n";
  const Limits defaults;
  for (const LimitSpec& spec : limit_specs()) {
    text += fmt::format("  {:<28}{}\n", fmt::format("{}={}", spec.name, defaults.*spec.member), spec.help);
  }
  return text + "\nExample:\n  twinprint scan hand-ins --starter starter-code --archive last-year --output report.html";
}

}  // namespace

void add_scan_command(CLI::App& app, ExitCode& exit_code) {
  const auto arguments = std::make_shared<ScanArguments>();
  CLI::App& command = *app.add_subcommand("scan", "Compare a folder of submissions, with no store and no course file");
  command
      .add_option("DIR", arguments->request.submissions,
                  "A folder or archive. Each entry (folder, Git repository, archive or file) is one submission")
      ->type_name("")
      ->required();
  command.add_flag("--within", arguments->within,
                   "Also find clones inside each submission. DIR may then be one repository or file");
  command.add_flag("--fail-on-match", arguments->fail_on_match,
                   "Exit with 1 if a pair is flagged, or if --within finds a clone");
  add_jobs_option(command, arguments->jobs);
  add_scan_reading_options(command, *arguments);
  arguments->detectors.add_to(command);
  arguments->output.add_to(command);
  command.footer(scan_help_footer);
  command.callback(
      [arguments, &exit_code] { with_threads(arguments->jobs, [&] { exit_code = run_scan(*arguments); }); });
}

}  // namespace twinprint
