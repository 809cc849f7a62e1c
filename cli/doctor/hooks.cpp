#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "cli/doctor/doctor_report.hpp"
#include "config/repositories/repositories.hpp"
#include "core/report/wording.hpp"
#include "core/util/parallel.hpp"
#include "hook/installer.hpp"

namespace twinprint {

void check_hooks(const Course& course, DoctorReport& report) {
  const std::filesystem::path program = hook_program();
  for (const Assignment& assignment : course.assignments) {
    std::vector<CourseRepository> repositories = local_repositories(course, assignment);
    std::erase_if(repositories, [](const CourseRepository& repository) { return repository.owner.staff; });
    std::vector<HookState> states(repositories.size());
    parallel_for(states.size(),
                 [&](std::size_t index) { states[index] = hook_state(course, repositories[index].location, program); });

    // A whole class usually has the same fault, so one message stands for each kind.
    std::map<HookState::Kind, std::vector<std::string>> by_kind;
    for (std::size_t index = 0; index < states.size(); ++index) {
      by_kind[states[index].kind].push_back(repositories[index].owner.author.name);
    }
    for (const auto& [kind, students] : by_kind) {
      const std::string& message = std::ranges::find(states, kind, &HookState::kind)->message;
      if (kind == HookState::Kind::installed) {
        report.fine(fmt::format("{}: installed in {} of {}", assignment.name, students.size(), states.size()));
      } else {
        report.problem(fmt::format("{} ({}): {}", assignment.name, first_few(students), message));
      }
    }
  }
}

}  // namespace twinprint
