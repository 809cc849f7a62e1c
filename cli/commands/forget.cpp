#include <iostream>
#include <memory>

#include <CLI/CLI.hpp>
#include <unistd.h>

#include "cli/exit_code.hpp"
#include "cli/stored_assignment.hpp"
#include "cli/terminal.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "daemon/forget/forgetting.hpp"

namespace twinprint {
namespace {

struct ForgetArguments {
  AssignmentOptions assignment;
  std::string student;
  bool has_student = false;  ///< So that an empty name, as from an unset variable, never means everybody.
  bool yes = false;
  bool dry_run = false;
};

void require_consent_to_forget() {
  if (isatty(STDIN_FILENO) == 0) {
    throw Error("nothing was removed, as there is no terminal to ask on. Add --yes to go ahead.");
  }
  std::cerr << "This cannot be undone. Type yes to go ahead: ";
  std::string answer;
  if (!std::getline(std::cin, answer) || answer != "yes") {
    throw Error("nothing was removed.");
  }
}

void run_forget(const ForgetArguments& arguments) {
  if (arguments.has_student ? arguments.student.empty() : !arguments.assignment.name) {
    throw Error("say what to forget: --student NAME, --assignment NAME for all of one assignment, or both.");
  }
  const Course course = load_course(arguments.assignment.config);
  const Assignment* assignment = arguments.assignment.name ? &arguments.assignment.in(course) : nullptr;
  const Forgetting forgetting(course, arguments.has_student ? std::optional(arguments.student) : std::nullopt,
                              assignment);
  const std::string what = arguments.has_student ? printable(arguments.student) : "all of " + assignment->name;

  if (forgetting.finds_nothing()) {
    if (!arguments.dry_run) {
      forgetting.carry_out();
    }
    if (arguments.has_student) {
      throw Error("nothing is stored about '{}'. If there should be, spell the name as `twinprint report` does.", what);
    }
    write_standard_output(fmt::format("Nothing is stored for {}.\n", assignment->name));
    return;
  }
  write_standard_output(fmt::format("Forgetting {} removes:\n{}{}", what, forgetting.plan(), forgetting.outlook()));
  if (arguments.dry_run) {
    return;
  }
  if (!arguments.yes) {
    require_consent_to_forget();
  }
  forgetting.carry_out();
  write_standard_output("Forgotten. Backups, logs and reports saved elsewhere are yours to remove.\n");
}

}  // namespace

void add_forget_command(CLI::App& app, ExitCode& /*exit_code*/) {
  const auto arguments = std::make_shared<ForgetArguments>();
  CLI::App& command = *app.add_subcommand("forget", "Remove a student or an assignment from the store for good");
  arguments->assignment.add_to(command, "Only in this assignment; without --student, all of it");
  const CLI::Option* student =
      command.add_option("-s,--student", arguments->student, "A student or team, or archive:NAME or starter:NAME")
          ->type_name("NAME");
  command.add_flag("-y,--yes", arguments->yes, "Do not ask");
  command.add_flag("--dry-run", arguments->dry_run, "Only say what would be removed");
  command.footer("Example:\n  twinprint forget --student s04");
  command.callback([arguments, student] {
    arguments->has_student = student->count() > 0;
    run_forget(*arguments);
  });
}

}  // namespace twinprint
