#include <exception>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/exit_code.hpp"
#include "core/util/printable.hpp"
#include "core/util/version.hpp"

namespace twinprint {

#define TWINPRINT_COMMAND(name) void add_##name##_command(CLI::App& app, ExitCode& exit_code);
#include <commands.inc>
#undef TWINPRINT_COMMAND

namespace {

ExitCode run_command_line(int argc, char** argv) {
  CLI::App app{"Finds similar code in students' submissions.", "twinprint"};
  app.set_version_flag("--version", fmt::format("twinprint {}", version()));
  app.require_subcommand(1);
  ExitCode exit_code = ExitCode::ok;
#define TWINPRINT_COMMAND(name) add_##name##_command(app, exit_code);
#include <commands.inc>
#undef TWINPRINT_COMMAND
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
  std::fputs(("twinprint: " + twinprint::printable_lines(error.what()) + "\n").c_str(), stderr);
  return static_cast<int>(twinprint::ExitCode::error);
}
