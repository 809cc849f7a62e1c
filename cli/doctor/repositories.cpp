#include "config/repositories.hpp"

#include <algorithm>
#include <map>
#include <system_error>

#include <fmt/core.h>

#include "cli/doctor/checkup.hpp"
#include "config/open.hpp"
#include "core/git/layout.hpp"
#include "core/git/repository.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/parallel.hpp"
#include "hook/installer.hpp"

namespace twinprint {
namespace {

bool is_sha256_repository(const std::filesystem::path& path) {
  const auto git_folder = find_git_folder(path);
  return git_folder && repository_format(*git_folder).sha256;
}

/// Why a repository cannot be read; empty if it can.
std::string repository_fault(const std::filesystem::path& path) {
  try {
    const Repository repository = Repository::open(path);
    for (const GitRef& ref : repository.refs()) {
      repository.peel_to_commit(ref.id);
    }
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

void check_readable(const Assignment& assignment, const std::vector<CourseRepository>& repositories, Checkup& checkup) {
  std::vector<std::string> sha256;
  for (const CourseRepository& repository : repositories) {
    if (is_sha256_repository(repository.location)) {
      sha256.push_back(repository.owner.author.name);
    } else if (const std::string fault = repository_fault(repository.location); !fault.empty()) {
      checkup.problem(fmt::format("{}, {}: {}", assignment.name, repository.owner.author.name, fault));
    }
  }
  if (!sha256.empty()) {
    checkup.warning(fmt::format(
        "{}: the repositories of {} use SHA-256. Their hooks check each push, but the sweep cannot read them. Keep the "
        "hooks installed, or make them with `git init --object-format=sha1`.",
        assignment.name, first_few(sha256)));
  }
}

void check_against_roster(const Course& course, const Assignment& assignment,
                          const std::vector<CourseRepository>& repositories, Checkup& checkup) {
  std::vector<std::string> strangers;
  for (const CourseRepository& repository : repositories) {
    if (course.roster.behind(repository.owner.author.name).empty()) {
      strangers.push_back(repository.owner.author.name);
    }
  }
  const bool has_students =
      std::ranges::any_of(course.roster.people(), [](const auto& entry) { return !entry.second.staff; });
  if (has_students && !strangers.empty()) {
    checkup.warning(
        fmt::format("{}: not on the roster, and so checked as students without a team: {}. Add them, or correct repos.",
                    assignment.name, first_few(strangers)));
  }
}

/// `kind` is the key that names it.
void check_reference(const Course& course, const Assignment& assignment, std::string_view kind,
                     const std::string& location, Checkup& checkup) {
  const std::filesystem::path path = reference_path(course, location);
  std::error_code ignored;
  std::string fault;
  if (!std::filesystem::exists(path, ignored)) {
    fault = absent_reference_text(location);
  } else if (Repository::exists_at(path)) {
    fault = repository_fault(path);
  }
  if (!fault.empty()) {
    checkup.problem(fmt::format("{}: cannot read the {} {}: {}", assignment.name, kind, location, fault));
  }
}

void check_students(const Course& course, const Assignment& assignment, Checkup& checkup) {
  if (assignment.repos.kind == RepositorySource::Kind::forge) {
    checkup.fine(fmt::format("{}: {}/{} on the forge", assignment.name, course.forge->owner, assignment.repos.pattern));
    return;
  }
  const bool is_local = assignment.repos.kind == RepositorySource::Kind::local;
  const auto repositories = is_local ? local_repositories(course, assignment) : listed_repositories(course, assignment);
  if (repositories.empty()) {
    checkup.problem(fmt::format("{}: no repository fits {}. Create them, or correct repos.", assignment.name,
                                assignment.repos.pattern));
    return;
  }
  checkup.fine(fmt::format("{}: {} {}", assignment.name, repositories.size(), is_local ? "found" : "listed"));
  check_against_roster(course, assignment, repositories, checkup);
  if (is_local) {
    check_readable(assignment, repositories, checkup);
  }
}

}  // namespace

void check_repositories(const Course& course, Checkup& checkup) {
  for (const Assignment& assignment : course.assignments) {
    check_students(course, assignment, checkup);
    for (const std::string& starter : assignment.starters) {
      check_reference(course, assignment, "starter code", starter, checkup);
    }
    for (const std::string& archive : assignment.archives) {
      check_reference(course, assignment, "archive", archive, checkup);
    }
  }
}

void check_hooks(const Course& course, Checkup& checkup) {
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
        checkup.fine(fmt::format("{}: installed in {} of {}", assignment.name, students.size(), states.size()));
      } else {
        checkup.problem(fmt::format("{} ({}): {}", assignment.name, first_few(students), message));
      }
    }
  }
}

}  // namespace twinprint
