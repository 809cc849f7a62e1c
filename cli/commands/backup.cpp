#include <filesystem>
#include <memory>

#include <CLI/CLI.hpp>

#include "cli/exit_code.hpp"
#include "cli/stored_assignment.hpp"
#include "cli/terminal.hpp"
#include "config/open.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

struct BackupArguments {
  AssignmentOptions assignment;
  std::filesystem::path folder;
};

/// A copy of a damaged store would soon push the last good backup out.
void back_up_if_sound(const std::filesystem::path& file, const std::filesystem::path& copy) {
  const Store store(file, Store::Opening::existing);
  if (const std::vector<std::string> problems = store.check_integrity(); !problems.empty()) {
    throw Error("{}", problems.front());
  }
  store.back_up(copy);
}

void run_backup(const BackupArguments& arguments) {
  const Course course = load_course(arguments.assignment.config);
  const Assignment* only = arguments.assignment.name ? &arguments.assignment.in(course) : nullptr;
  std::size_t failed = 0;
  for (const Assignment& assignment : course.assignments) {
    const std::filesystem::path file = store_file(course, assignment);
    if (only != nullptr && only != &assignment) {
      continue;
    }
    if (!std::filesystem::exists(file)) {
      warn(fmt::format("{} has no store yet.", assignment.name));
      continue;
    }
    try {
      const std::filesystem::path copy = arguments.folder / file.filename();
      back_up_if_sound(file, copy);
      write_standard_output(fmt::format("Wrote {}\n", printable(copy.string())));
    } catch (const Error& error) {
      warn(error.what());
      ++failed;
    }
  }
  if (failed > 0) {
    throw Error("the backup lacks {}, for the reasons above.", counted(failed, "store"));
  }
}

}  // namespace

void add_backup_command(CLI::App& app, ExitCode& /*exit_code*/) {
  const auto arguments = std::make_shared<BackupArguments>();
  CLI::App& command = *app.add_subcommand("backup", "Check the stores and copy them, even while the daemon runs");
  arguments->assignment.add_to(command, "Only this assignment");
  command.add_option("FOLDER", arguments->folder, "Where the copies go; it is made if need be")
      ->type_name("")
      ->required();
  command.footer("Example:\n  twinprint backup /srv/backups/cs101/2026-03-01");
  command.callback([arguments] { run_backup(*arguments); });
}

}  // namespace twinprint
