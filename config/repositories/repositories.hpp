#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/course.hpp"
#include "config/repositories/name_pattern.hpp"
#include "config/repositories/owners.hpp"

namespace twinprint {

// Finds the repositories of a course, and tells whose one is. BestOwner decides where several patterns fit.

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

}  // namespace twinprint
