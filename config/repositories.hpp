#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/course.hpp"
#include "core/rank/snapshot.hpp"

namespace twinprint {

/// Whose a repository is. It points into the Course that it came from.
struct Ownership {
  const Assignment* assignment = nullptr;
  Author author;       ///< Its standing is `starter` for a repository that the assignment names as starter code.
  bool staff = false;  ///< A staff member's repository, which matches nobody: do not take it in.

  /// Whether its pushes are checked.
  bool is_student() const { return !staff && author.standing == Standing::student; }
};

// Where the patterns of several assignments fit a name, as "hw1-{student}" and "hw1-extra-{student}" both fit
// "hw1-extra-ann", the one that gives somebody on the roster wins, and else the one that spells out more of it.

/// For the path of a repository on this machine, or of its ".git" folder. Symbolic links are resolved.
std::optional<Ownership> identify_path(const Course& course, const std::filesystem::path& repository);

/// For the name that a forge or gitolite gives a repository, such as "cs101/hw1-ann". Case does not matter.
/// It fits a pattern under the forge's owner, a listed URL that ends in it, or the end of a local pattern.
/// Pass the owner too: another owner's repository fits no forge pattern.
std::optional<Ownership> identify_name(const Course& course, std::string_view full_name);

/// A student's, team's or staff member's repository.
struct CourseRepository {
  std::string location;  ///< An absolute path or a URL.
  Ownership owner;
};

/// The Git repositories that an assignment's local pattern finds, by path, without its starters.
/// Empty for an assignment whose repositories are elsewhere.
std::vector<CourseRepository> local_repositories(const Course& course, const Assignment& assignment);

/// The repositories of an assignment's URL list.
std::vector<CourseRepository> listed_repositories(const Course& course, const Assignment& assignment);

/// The student or team whom a name in a repository's stands for, spelt as the roster has it.
Author student_author(const Roster& roster, const Assignment& assignment, std::string_view name);

/// Under whom the versions of the starter code at a path or URL are stored.
Author starter_author(std::string_view starter);

/// Whether Git would read `location` as a URL, "user@host:path" included, and not as a path.
bool is_url(std::string_view location);

}  // namespace twinprint
