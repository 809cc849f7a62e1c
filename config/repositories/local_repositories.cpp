#include <algorithm>
#include <map>
#include <system_error>
#include <utility>

#include "config/repositories/name_pattern.hpp"
#include "config/repositories/repositories.hpp"
#include "core/git/repository.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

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
      if (assignment.repos.kind == RepositorySource::Kind::local) {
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

}  // namespace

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

std::vector<CourseRepository> local_repositories(const Course& course, const Assignment& assignment) {
  if (assignment.repos.kind != RepositorySource::Kind::local) {
    return {};
  }
  const LocalLayout layout(course);
  const LocalPattern pattern(assignment.repos.pattern);
  const fs::path resolved_folder = resolved_path(pattern.folder);
  std::vector<CourseRepository> found;
  for (const std::string& name : pattern.names()) {
    const auto owner =
        in_assignment(course, layout.owner_of(resolved_folder / fill_pattern(pattern.rest, name)), assignment);
    if (owner && owner->author.standing == Standing::student && may_be_repository(pattern.path_for(name))) {
      found.push_back({.location = pattern.path_for(name), .owner = *owner});
    }
  }
  std::ranges::sort(found, {}, &CourseRepository::location);
  return found;
}

}  // namespace twinprint
