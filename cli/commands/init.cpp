#include "config/init.hpp"

#include <filesystem>
#include <memory>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/common_options.hpp"
#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"
#include "core/util/printable.hpp"

namespace twinprint {

void add_init_command(CLI::App& app, ExitCode& /*exit_code*/) {
  CLI::App* command = app.add_subcommand("init", "Write a commented course file to start from");
  const auto file = std::make_shared<std::filesystem::path>();
  add_config_option(*command, *file);
  command->footer("Example:\n  twinprint init --config /srv/cs101/course.yml");
  command->callback([file] {
    write_example_course(*file);
    write_standard_output(fmt::format("Wrote {}. Edit it, then run `twinprint install` and `twinprint serve`.\n",
                                      printable(file->string())));
  });
}

}  // namespace twinprint
