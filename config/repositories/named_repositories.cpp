#include <algorithm>
#include <system_error>

#include "config/repositories/name_pattern.hpp"
#include "config/repositories/repositories.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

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
  if (repos.kind == RepositorySource::Kind::forge) {
    return match_pattern(repos.pattern, lower_case(after_prefix(full_name, course.forge->owner)), LetterCase::any);
  }
  if (repos.kind == RepositorySource::Kind::urls) {
    const auto url = std::ranges::find_if(repos.urls, [&](const auto& one) { return ends_in_name(one, full_name); });
    return url == repos.urls.end() ? std::nullopt : name_in_url(assignment, *url);
  }
  const auto name = match_pattern(name_tail(repos.pattern, count_parts(full_name)), full_name, LetterCase::any);
  // The path decides the spelling, and Gitea keeps its repositories under names in lower case.
  std::error_code ignored;
  const bool lower_on_disk = name && !std::filesystem::exists(fill_pattern(repos.pattern, *name), ignored) &&
                             std::filesystem::exists(fill_pattern(repos.pattern, lower_case(*name)), ignored);
  return lower_on_disk ? lower_case(*name) : name;
}

}  // namespace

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
  const auto is_archive = [&](const Ownership& there) {
    return std::ranges::any_of(there.assignment->archives, names_it);
  };
  return owner && std::ranges::any_of(in_each_assignment(course, *owner), is_archive) ? std::nullopt : owner;
}

std::vector<CourseRepository> listed_repositories(const Course& course, const Assignment& assignment) {
  std::vector<CourseRepository> found;
  for (const std::string& url : assignment.repos.urls) {
    const auto name = name_in_url(assignment, url);
    const auto hands_it_out = [&](const Assignment& any) { return std::ranges::count(any.starters, url) > 0; };
    if (name && std::ranges::none_of(course.assignments, hands_it_out)) {
      found.push_back({.location = url, .owner = student_ownership(course, assignment, *name)});
    }
  }
  return found;
}

}  // namespace twinprint
