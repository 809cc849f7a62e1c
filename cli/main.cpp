#include <exception>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/commands/commands.hpp"
#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"
#include "cli/usage_error.hpp"
#include "core/util/text.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

ExitCode run_command_line(int argc, char** argv) {
  CLI::App app{"Finds similar code in students' submissions.", "twinprint"};
  app.set_version_flag("--version", fmt::format("twinprint {}", version()));
  app.require_subcommand(1);
  app.failure_message(usage_error_text);
  ExitCode exit_code = ExitCode::ok;
  // --help keeps this order, in which a course comes to need them.
  for (const auto add_command : {add_scan_command, add_languages_command, add_init_command, add_install_command,
                                 add_serve_command, add_doctor_command, add_sweep_command, add_report_command,
                                 add_review_command, add_backup_command, add_forget_command, add_manual_command}) {
    add_command(app, exit_code);
  }
  // Set last, as commands that are added afterwards inherit it.
  app.footer(
      "Each command has its own --help. The exit status is 0 when the run worked, 1 for a match under "
      "--fail-on-match,\nand 2 for an error.\n\n"
      "Example:\n  twinprint scan hand-ins --output report.html");
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? ExitCode::ok : ExitCode::error;
  }
  return exit_code;
}

}  // namespace
}  // namespace twinprint

int main(int argc, char** argv) try {
  return static_cast<int>(twinprint::run_command_line(argc, argv));
} catch (const std::exception& error) {
  for (const std::string_view line : twinprint::split_at(error.what(), '\n')) {
    twinprint::warn(line);
  }
  return static_cast<int>(twinprint::ExitCode::error);
}
