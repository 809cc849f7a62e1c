#include "cli/commands/review_steps.hpp"

#include <cstdlib>

#include <pwd.h>
#include <unistd.h>

#include "config/open.hpp"

namespace twinprint {

OpenedAssignment::OpenedAssignment(const AssignmentOptions& chosen, Store::Opening opening) {
  const Course course = load_course(chosen.config);
  const Assignment& assignment = chosen.in(course);
  options = report_scope(course, assignment);
  checker = open_for_staff(course, assignment, opening);
}

CLI::App& add_review_step(CLI::App& review, const std::string& name, const std::string& help,
                          const std::string& example) {
  return *review.add_subcommand(name, help)
              ->fallthrough()
              ->footer(fmt::format("It takes --config and --assignment too.\n\nExample:\n  twinprint review {} {}",
                                   name, example));
}

void add_signing_options(CLI::App& step, std::string& note, std::string& reviewer) {
  step.add_option("-m,--note", note, "Why; only staff see it");
  step.add_option("--reviewer", reviewer, "Who decides (default: your login name)")->type_name("NAME");
}

std::string reviewer_name(const std::string& given) {
  if (!given.empty()) {
    return given;
  }
  if (const char* name = std::getenv("SUDO_USER")) {
    return name;
  }
  const passwd* user = getpwuid(getuid());
  return user != nullptr ? user->pw_name : "";
}

}  // namespace twinprint
