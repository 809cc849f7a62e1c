#include "cli/stored_assignment.hpp"

#include <algorithm>
#include <vector>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "cli/common_options.hpp"
#include "cli/terminal.hpp"
#include "config/open.hpp"
#include "config/store_owner.hpp"
#include "core/util/error.hpp"
#include "daemon/push/spool.hpp"

namespace twinprint {

void AssignmentOptions::add_to(CLI::App& command, const std::string& help) {
  add_config_option(command, config);
  command.add_option("-a,--assignment", name, help)->type_name("NAME")->check([](const std::string& given) {
    return given.empty() ? "the name is empty." : "";
  });
}

const Assignment& AssignmentOptions::in(const Course& course) const {
  if (name) {
    return course.assignment(*name);
  }
  if (course.assignments.size() != 1) {
    std::vector<std::string> names(course.assignments.size());
    std::ranges::transform(course.assignments, names.begin(), &Assignment::name);
    throw Error("the course has several assignments. Choose one with --assignment: {}.", fmt::join(names, ", "));
  }
  return course.assignments.front();
}

std::unique_ptr<Checker> open_for_staff(const Course& course, const Assignment& assignment, Store::Opening opening) {
  if (const std::size_t waiting = Spool(course.hook.spool).unanswered_pushes(); waiting > 0) {
    warn(fmt::format(
        "pushes to the course that wait in the spool, and are not compared yet: {}. `twinprint serve` takes them in.",
        waiting));
  }
  if (opening == Store::Opening::create && !std::filesystem::exists(store_file(course, assignment))) {
    require_store_owner(course);
  }
  auto checker = std::make_unique<Checker>(store_file(course, assignment), rules_of(course, assignment), opening);
  std::ranges::for_each(take_in_references(*checker), warn);
  return checker;
}

}  // namespace twinprint
