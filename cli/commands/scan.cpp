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
#include "cli/terminal.hpp"
#include "config/roster/enrolment.hpp"
#include "core/intake/layouts/layout.hpp"
#include "core/model/queries.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

struct ScanArguments {
  ScanRequest request;
  std::vector<std::filesystem::path> folders;
  std::filesystem::path roster;
  std::vector<std::string> limits;
  DetectorOptions detectors;
  OutputOptions output;
  unsigned jobs = 0;
  bool within = false;
  bool fail_on_match = false;
};

RosterLookup roster_in(const std::filesystem::path& file) {
  std::vector<std::string> warnings;
  const auto roster = std::make_shared<const Roster>(load_roster(file, warnings));
  std::ranges::for_each(warnings, warn);
  if (const std::vector<std::string> teams = large_teams(*roster); !teams.empty()) {
    warn(
        fmt::format("{}: team mates are never compared, and these teams are large: {}. If they are sections, remove "
                    "that column.",
                    file.string(), first_few(teams)));
  }
  return [roster](const Submitter& submitter) { return enrolment_of(*roster, submitter); };
}

/// `told` gets the notes that were shown before the work began.
ScanResult scan_with_progress(const ScanArguments& arguments, std::vector<std::string>& told) {
  ScanRequest request = arguments.request;
  request.submissions = arguments.folders.front();
  request.more_submissions.assign(arguments.folders.begin() + 1, arguments.folders.end());
  if (!arguments.roster.empty()) {
    request.roster = roster_in(arguments.roster);
  }
  request.on_grouping = [&](const std::string& note) {
    warn(note);
    told.push_back(note);
  };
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
  std::vector<std::string> told;
  const ScanResult result = scan_with_progress(arguments, told);
  const Report& report = result.report;
  OutputOptions output = arguments.output;
  output.case_of = result.submissions_named(output.case_of);
  output.write_warnings(report, told);
  output.write(report, {.people_of = [&](std::string_view name) { return result.people.at(std::string(name)); },
                        .within = arguments.within,
                        .compare = [&](std::string_view a, std::string_view b) { return result.cohort->compare(a, b); },
                        .locate = [&](std::string_view name,
                                      std::string_view path) { return result.locate(name, path).string(); }});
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
  command.add_flag("--single", request.single, "Take each DIR itself as one submission")->group("Reading");
  command
      .add_option("--layout", request.layout,
                  fmt::format("Whose each file is: {}, or a pattern such as '{{student}}_*'. Default: as recognised",
                              layout_names()))
      ->type_name("LAYOUT")
      ->group("Reading");
  command.add_option("--roster", arguments.roster, "A CSV file with names, teams and staff")
      ->type_name("FILE")
      ->group("Reading");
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
      .add_option("DIR", arguments->folders,
                  "A platform's download, or a folder or archive whose entries (folders, Git repositories, archives or "
                  "files) are the submissions. Several make one class")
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
