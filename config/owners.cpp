#include "config/owners.hpp"

#include <vector>

#include "config/name_pattern.hpp"
#include "config/text.hpp"

namespace twinprint {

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

Ownership student_ownership(const Course& course, const Assignment& assignment, const std::string& name) {
  return {.assignment = &assignment,
          .author = student_author(course.roster, assignment, name),
          .staff = course.roster.is_staff(name)};
}

Ownership starter_ownership(const Assignment& assignment, std::string_view starter) {
  return {.assignment = &assignment, .author = starter_author(starter)};
}

void BestOwner::offer(const Assignment& assignment, const std::optional<std::string>& name) {
  if (!name) {
    return;
  }
  const std::pair merit(!m_course.roster.behind(*name).empty(), -std::ssize(*name));
  if (!m_owner || merit > m_merit) {
    m_owner = student_ownership(m_course, assignment, *name);
    m_merit = merit;
  }
}

}  // namespace twinprint
