#include "config/course.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "config/repositories/name_pattern.hpp"
#include "core/util/error.hpp"

namespace twinprint {

const Assignment* Course::find_assignment(std::string_view assignment_name) const {
  const auto found = std::ranges::find(assignments, assignment_name, &Assignment::name);
  return found == assignments.end() ? nullptr : &*found;
}

const Assignment& Course::assignment(std::string_view assignment_name) const {
  if (const Assignment* found = find_assignment(assignment_name)) {
    return *found;
  }
  std::vector<std::string_view> names;
  names.reserve(assignments.size());
  for (const Assignment& other : assignments) {
    names.emplace_back(other.name);
  }
  throw Error("{} has no assignment \"{}\". Choose one of: {}.", file.string(), assignment_name,
              fmt::join(names, ", "));
}

bool RepositorySource::finds_the_same_as(const RepositorySource& other) const {
  return kind == other.kind && urls == other.urls && fill_pattern(pattern, "{}") == fill_pattern(other.pattern, "{}");
}

}  // namespace twinprint
