#include "config/repositories/repositories.hpp"

#include <algorithm>
#include <system_error>

#include <fmt/core.h>

#include "cli/doctor/doctor_report.hpp"
#include "config/open.hpp"
#include "core/git/layout.hpp"
#include "core/git/repository.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"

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

void check_readable(const Assignment& assignment, const std::vector<CourseRepository>& repositories,
                    DoctorReport& report) {
  std::vector<std::string> sha256;
  for (const CourseRepository& repository : repositories) {
    if (is_sha256_repository(repository.location)) {
      sha256.push_back(repository.owner.author.name);
    } else if (const std::string fault = repository_fault(repository.location); !fault.empty()) {
      report.problem(fmt::format("{}, {}: {}", assignment.name, repository.owner.author.name, fault));
    }
  }
  if (!sha256.empty()) {
    report.warning(fmt::format(
        "{}: the repositories of {} use SHA-256. Their hooks check each push, but the sweep cannot read them. Keep the "
        "hooks installed, or make them with `git init --object-format=sha1`.",
        assignment.name, first_few(sha256)));
  }
}

void check_against_roster(const Course& course, const Assignment& assignment,
                          const std::vector<CourseRepository>& repositories, DoctorReport& report) {
  std::vector<std::string> strangers;
  for (const CourseRepository& repository : repositories) {
    if (course.roster.behind(repository.owner.author.name).empty()) {
      strangers.push_back(repository.owner.author.name);
    }
  }
  const bool has_students =
      std::ranges::any_of(course.roster.people(), [](const auto& entry) { return !entry.second.staff; });
  if (has_students && !strangers.empty()) {
    report.warning(
        fmt::format("{}: not on the roster, and so checked as students without a team: {}. Add them, or correct repos.",
                    assignment.name, first_few(strangers)));
  }
}

/// `kind` is the key that names it.
void check_reference(const Course& course, const Assignment& assignment, std::string_view kind,
                     const std::string& location, DoctorReport& report) {
  const std::filesystem::path path = reference_path(course, location);
  std::error_code ignored;
  std::string fault;
  if (!std::filesystem::exists(path, ignored)) {
    fault = absent_reference_text(location);
  } else if (Repository::exists_at(path)) {
    fault = repository_fault(path);
  }
  if (!fault.empty()) {
    report.problem(fmt::format("{}: cannot read the {} {}: {}", assignment.name, kind, location, fault));
  }
}

void check_students(const Course& course, const Assignment& assignment, DoctorReport& report) {
  if (assignment.repos.kind == RepositorySource::Kind::forge) {
    report.fine(fmt::format("{}: {}/{} on the forge", assignment.name, course.forge->owner, assignment.repos.pattern));
    return;
  }
  const bool is_local = assignment.repos.kind == RepositorySource::Kind::local;
  const auto repositories = is_local ? local_repositories(course, assignment) : listed_repositories(course, assignment);
  if (repositories.empty()) {
    report.problem(fmt::format("{}: no repository fits {}. Create them, or correct repos.", assignment.name,
                               assignment.repos.pattern));
    return;
  }
  report.fine(fmt::format("{}: {} {}", assignment.name, repositories.size(), is_local ? "found" : "listed"));
  check_against_roster(course, assignment, repositories, report);
  if (is_local) {
    check_readable(assignment, repositories, report);
  }
}

}  // namespace

void check_repositories(const Course& course, DoctorReport& report) {
  for (const Assignment& assignment : course.assignments) {
    check_students(course, assignment, report);
    for (const std::string& starter : assignment.starters) {
      check_reference(course, assignment, "starter code", starter, report);
    }
    for (const std::string& archive : assignment.archives) {
      check_reference(course, assignment, "archive", archive, report);
    }
  }
}

}  // namespace twinprint
