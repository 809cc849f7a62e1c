#include <array>
#include <filesystem>
#include <memory>

#include <CLI/CLI.hpp>

#include "cli/exit_code.hpp"
#include "cli/manual/outline.hpp"
#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "hook/installer.hpp"

namespace twinprint {
namespace {

void write_manual(const CLI::App& app, const std::filesystem::path& folder) {
  const std::filesystem::path hook = hook_program();
  const std::array programs{outline_of(app),
                            outline_of_help(hook.filename(), run_process({.arguments = {hook, "--help"}}).out)};
  const auto write = [&](const std::string& name, const std::string& text) {
    using enum std::filesystem::perms;
    replace_file(folder / name, text, owner_read | owner_write | group_read | others_read);
  };
  std::filesystem::create_directories(folder);
  write("commands.md", reference_page(programs));
  write("twinprint.bash", bash_completion(programs.front()));
  write("_twinprint", zsh_completion(programs.front()));
  for (const CommandOutline& program : programs) {
    for (const CommandOutline* command : commands_within(program)) {
      write(man_page_name(*command) + ".1", man_page(*command));
    }
  }
}

}  // namespace

void add_manual_command(CLI::App& app, ExitCode& /*exit_code*/) {
  const auto folder = std::make_shared<std::filesystem::path>();
  CLI::App& command = *app.add_subcommand("manual", "Write the reference page, the man pages and the completions");
  // It serves the build and is no promise to users. CLI11 lists no command of an empty group.
  command.group("");
  command.add_option("FOLDER", *folder, "Where they go; it is made if need be")->type_name("")->required();
  command.footer("Example:\n  twinprint manual build/manual");
  command.callback([&app, folder] { write_manual(app, *folder); });
}

}  // namespace twinprint
