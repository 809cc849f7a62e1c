#include <algorithm>
#include <filesystem>
#include <iterator>
#include <memory>
#include <string>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "ci/sweep/mirror.hpp"
#include "cli/common_options.hpp"
#include "cli/exit_code.hpp"
#include "cli/terminal.hpp"
#include "config/open.hpp"
#include "config/store_owner.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "hook/course_hooks.hpp"
#include "hook/installer.hpp"

namespace twinprint {
namespace {

struct InstallArguments {
  std::filesystem::path config;
  std::filesystem::path hooks_dir;
  std::filesystem::path gitlab_hooks_dir;
  bool undo = false;
};

std::string describe_installation(const InstallOptions& options, const InstallSummary& summary) {
  const std::string done = options.undo ? "Removed the hooks from" : "Installed the hooks in";
  if (options.folder) {
    return fmt::format("{} {}.\n", summary.changed > 0 ? done : "Nothing to change in",
                       printable(options.folder->path.string()));
  }
  return fmt::format("{} {}{}.\n", done, counted(summary.changed, "repository", "repositories"),
                     summary.unchanged > 0 ? fmt::format("; {} needed no change", summary.unchanged) : "");
}

void run_install_command(const InstallArguments& arguments) {
  const Course course = load_course(arguments.config);
  InstallOptions options{.undo = arguments.undo, .program = hook_program()};
  if (!arguments.hooks_dir.empty()) {
    options.folder = shared_hook_folder(arguments.hooks_dir);
  } else if (!arguments.gitlab_hooks_dir.empty()) {
    options.folder = shared_hook_folder(arguments.gitlab_hooks_dir);
    options.folder->dispatched = true;
  }
  InstallSummary summary = install_course_hooks(course, options);
  // Into another user's store, that user's daemon or sweep fetches.
  if (!arguments.undo && course.hook.url.empty() && !owner_beside_root(course.store)) {
    for (const Assignment& assignment : course.assignments) {
      std::ranges::move(fetch_references(course, assignment), std::back_inserter(summary.failures));
    }
  }
  for (const auto& messages : {course.warnings, summary.notes, summary.failures}) {
    std::ranges::for_each(messages, warn);
  }
  write_standard_output(describe_installation(options, summary));
  if (!summary.failures.empty()) {
    throw Error("not everything was done. Mend what is named above and run this again.");
  }
}

}  // namespace

void add_install_command(CLI::App& app, ExitCode& /*exit_code*/) {
  CLI::App* command = app.add_subcommand("install", "Put the hooks into the course's repositories");
  const auto arguments = std::make_shared<InstallArguments>();
  add_config_option(*command, arguments->config);
  command->add_flag("--undo", arguments->undo, "Remove them, and put back the hooks that were there before");
  CLI::Option* plain =
      command->add_option("--hooks-dir", arguments->hooks_dir, "Use a folder that all of a server's repositories share")
          ->type_name("DIR");
  command->add_option("--gitlab-hooks-dir", arguments->gitlab_hooks_dir, "Use GitLab's custom_hooks_dir")
      ->type_name("DIR")
      ->excludes(plain);
  command->footer(
      "Hooks that are there keep running. Run it again after adding repositories or changing the hook's settings.\n\n"
      "Example:\n  twinprint install --config /srv/cs101/course.yml");
  command->callback([arguments] { run_install_command(*arguments); });
}

}  // namespace twinprint
