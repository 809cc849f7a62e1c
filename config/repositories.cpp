#include "config/repositories.hpp"

#include <algorithm>
#include <map>
#include <system_error>
#include <utility>

#include "config/name_pattern.hpp"
#include "config/text.hpp"
#include "core/git/repository.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;
using SourceKind = RepositorySource::Kind;

Ownership student_ownership(const Course& course, const Assignment& assignment, const std::string& name) {
  return {.assignment = &assignment,
          .author = student_author(course.roster, assignment, name),
          .staff = course.roster.is_staff(name)};
}

/// Keeps the best of the assignments that a repository could belong to.
class BestOwner {
 public:
  explicit BestOwner(const Course& course) : m_course(course) {}

  void offer(const Assignment& assignment, const std::optional<std::string>& name) {
    if (!name) {
      return;
    }
    const std::pair merit(!m_course.roster.behind(*name).empty(), -std::ssize(*name));
    if (!m_owner || merit > m_merit) {
      m_owner = student_ownership(m_course, assignment, *name);
      m_merit = merit;
    }
  }

  const std::optional<Ownership>& owner() const { return m_owner; }

 private:
  const Course& m_course;
  std::optional<Ownership> m_owner;
  std::pair<bool, std::ptrdiff_t> m_merit;
};

Ownership starter_ownership(const Assignment& assignment, std::string_view starter) {
  return {.assignment = &assignment, .author = starter_author(starter)};
}

/// Without symbolic links, as far as it exists, and without a closing slash or "/.git".
std::string resolved_path(const fs::path& path) {
  std::error_code failure;
  fs::path resolved = fs::weakly_canonical(fs::absolute(path), failure);
  if (failure) {
    resolved = fs::absolute(path).lexically_normal();
  }
  if (!resolved.has_filename()) {
    resolved = resolved.parent_path();
  }
  return resolved.filename() == ".git" ? resolved.parent_path() : resolved;
}

/// A local pattern, cut where the part with the first placeholder begins.
struct LocalPattern {
  fs::path folder;
  std::string rest;

  explicit LocalPattern(std::string_view pattern) {
    pattern.remove_suffix(pattern.ends_with("/.git") ? std::string_view("/.git").size() : 0);
    const std::size_t cut = pattern.rfind('/', find_placeholder(pattern)) + 1;
    folder = pattern.substr(0, cut);
    rest = pattern.substr(cut);
  }

  /// The names that fit the entries of the folder.
  std::vector<std::string> names() const {
    std::vector<std::string> found;
    std::error_code failure;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, failure)) {
      if (auto name =
              match_pattern(rest.substr(0, rest.find('/')), entry.path().filename().string(), LetterCase::exact)) {
        found.push_back(std::move(*name));
      }
    }
    if (failure && failure != std::errc::no_such_file_or_directory) {
      throw Error("cannot list {}: {}. Let this user read that folder.", folder.string(), failure.message());
    }
    return found;
  }

  fs::path path_for(std::string_view name) const { return folder / fill_pattern(rest, name); }
};

/// A course's local patterns, starters and archives, with their symbolic links resolved once for many questions.
class LocalLayout {
 public:
  explicit LocalLayout(const Course& course) : m_course(course) {
    for (const Assignment& assignment : course.assignments) {
      for (const std::string& starter : assignment.starters) {
        m_references.try_emplace(is_url(starter) ? starter : resolved_path(starter),
                                 starter_ownership(assignment, starter));
      }
      for (const std::string& archive : assignment.archives) {
        m_references.try_emplace(is_url(archive) ? archive : resolved_path(archive));
      }
      if (assignment.repos.kind == SourceKind::local) {
        LocalPattern pattern(assignment.repos.pattern);
        pattern.folder = resolved_path(pattern.folder);
        m_patterns.emplace_back(&assignment, pattern.folder / pattern.rest);
      }
    }
  }

  bool is_reference(const std::string& path) const { return m_references.contains(path); }

  std::optional<Ownership> owner_of(const std::string& path) const {
    if (is_reference(path)) {
      return m_references.at(path);
    }
    BestOwner best(m_course);
    for (const auto& [assignment, pattern] : m_patterns) {
      best.offer(*assignment, match_pattern(pattern, path, LetterCase::exact));
    }
    return best.owner();
  }

 private:
  const Course& m_course;
  std::map<std::string, std::optional<Ownership>> m_references;  ///< An archive is nobody's.
  std::vector<std::pair<const Assignment*, std::string>> m_patterns;
};

/// One that cannot be looked into counts, so that it is reported when it is read.
bool may_be_repository(const fs::path& path) {
  std::error_code failure;
  const bool has_objects = fs::exists(path / "objects", failure);
  return has_objects || failure == std::errc::permission_denied || Repository::exists_at(path);
}

std::optional<std::string> name_in_url(const Assignment& assignment, std::string_view url) {
  const std::string& pattern = assignment.repos.pattern;
  return match_pattern(pattern, name_tail(url, count_parts(pattern)), LetterCase::any);
}

/// What follows `prefix` and a slash, whatever the case; empty if `text` does not start so.
std::string after_prefix(std::string_view text, const std::string& prefix) {
  return lower_case(text).starts_with(lower_case(prefix) + "/") ? std::string(text.substr(prefix.size() + 1)) : "";
}

bool ends_in_name(std::string_view location, std::string_view full_name) {
  return lower_case(name_tail(location, count_parts(full_name))) == lower_case(full_name);
}

/// The name of the student or team, if `full_name` is one of the assignment's repositories.
std::optional<std::string> name_in(const Course& course, const Assignment& assignment, std::string_view full_name) {
  const RepositorySource& repos = assignment.repos;
  if (repos.kind == SourceKind::forge) {
    return match_pattern(repos.pattern, lower_case(after_prefix(full_name, course.forge->owner)), LetterCase::any);
  }
  if (repos.kind == SourceKind::urls) {
    const auto url = std::ranges::find_if(repos.urls, [&](const auto& one) { return ends_in_name(one, full_name); });
    return url == repos.urls.end() ? std::nullopt : name_in_url(assignment, *url);
  }
  const auto name = match_pattern(name_tail(repos.pattern, count_parts(full_name)), full_name, LetterCase::any);
  // The path decides the spelling, and Gitea keeps its repositories under names in lower case.
  std::error_code ignored;
  const bool lower_on_disk = name && !fs::exists(fill_pattern(repos.pattern, *name), ignored) &&
                             fs::exists(fill_pattern(repos.pattern, lower_case(*name)), ignored);
  return lower_on_disk ? lower_case(*name) : name;
}

}  // namespace

Author student_author(const Roster& roster, const Assignment& assignment, std::string_view name) {
  Author author{.name = std::string(name)};
  const bool names_team = assignment.repos.pattern.find("{team}") != std::string::npos;
  std::vector<const Person*> people = names_team ? roster.team(name) : std::vector<const Person*>();
  if (!people.empty()) {
    author.name = slug_of(name);
  } else if (const Person* person = roster.find(name)) {
    author.name = person->id;
    people = assignment.teams && !person->team.empty() ? roster.team(person->team) : std::vector{person};
  } else {
    people = roster.behind(name);
  }
  if (people.size() != 1 || people.front()->id != author.name) {
    for (const Person* person : people) {
      author.people.push_back(person->id);
    }
  }
  return author;
}

Author starter_author(std::string_view starter) {
  return {.name = std::string(name_tail(starter, 1)), .standing = Standing::starter};
}

std::optional<Ownership> identify_path(const Course& course, const fs::path& repository) {
  const LocalLayout layout(course);
  const std::string path = resolved_path(repository);
  if (auto owner = layout.owner_of(path); owner || layout.is_reference(path)) {
    return owner;
  }
  // What fits a pattern may be a link to it.
  for (const Assignment& assignment : course.assignments) {
    for (const CourseRepository& candidate : local_repositories(course, assignment)) {
      if (resolved_path(candidate.location) == path) {
        return candidate.owner;
      }
    }
  }
  return std::nullopt;
}

std::optional<Ownership> identify_name(const Course& course, std::string_view full_name) {
  full_name = name_tail(full_name, count_parts(full_name));
  const auto names_it = [&](const std::string& location) { return ends_in_name(location, full_name); };
  BestOwner best(course);
  for (const Assignment& assignment : course.assignments) {
    if (const auto starter = std::ranges::find_if(assignment.starters, names_it);
        starter != assignment.starters.end()) {
      return starter_ownership(assignment, *starter);
    }
    best.offer(assignment, name_in(course, assignment, full_name));
  }
  const auto& owner = best.owner();
  return owner && std::ranges::any_of(owner->assignment->archives, names_it) ? std::nullopt : owner;
}

std::vector<CourseRepository> local_repositories(const Course& course, const Assignment& assignment) {
  if (assignment.repos.kind != SourceKind::local) {
    return {};
  }
  const LocalLayout layout(course);
  const LocalPattern pattern(assignment.repos.pattern);
  const fs::path resolved_folder = resolved_path(pattern.folder);
  std::vector<CourseRepository> found;
  for (const std::string& name : pattern.names()) {
    const auto owner = layout.owner_of(resolved_folder / fill_pattern(pattern.rest, name));
    if (owner && owner->assignment->name == assignment.name && owner->author.standing == Standing::student &&
        may_be_repository(pattern.path_for(name))) {
      found.push_back({.location = pattern.path_for(name), .owner = *owner});
    }
  }
  std::ranges::sort(found, {}, &CourseRepository::location);
  return found;
}

std::vector<CourseRepository> listed_repositories(const Course& course, const Assignment& assignment) {
  std::vector<CourseRepository> found;
  for (const std::string& url : assignment.repos.urls) {
    const auto name = name_in_url(assignment, url);
    if (name && std::ranges::find(assignment.starters, url) == assignment.starters.end()) {
      found.push_back({.location = url, .owner = student_ownership(course, assignment, *name)});
    }
  }
  return found;
}

bool is_url(std::string_view location) {
  const std::size_t colon = location.find(':');
  return colon != std::string_view::npos && colon > 0 && colon < location.find('/');
}

}  // namespace twinprint
