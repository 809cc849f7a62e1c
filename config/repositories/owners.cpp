#include "config/repositories/owners.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "config/repositories/name_pattern.hpp"
#include "config/roster/enrolment.hpp"
#include "config/text.hpp"
#include "core/util/sorted.hpp"
#include "core/util/text.hpp"

namespace twinprint {

std::string reference_label(const Course& course, const std::string& location) {
  const std::string relative = std::filesystem::path(location).lexically_relative(course.file.parent_path());
  const bool is_inside = !relative.empty() && !relative.starts_with('.');
  return std::string(name_tail(location, is_inside ? count_parts(relative) : 2));
}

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

Author archive_author(const Course& course, const Assignment& assignment, const std::string& location,
                      const Entry& entry) {
  const std::string label = reference_label(course, location);
  const std::string last_part(name_tail(label, 1));
  const bool is_whole = is_url(location) || name_tail(entry.name, 1) == last_part;
  Author author{.name = is_whole ? label : label + "/" + entry.name, .standing = Standing::archive};
  for (const Submitter& submitter : entry.submitters) {
    // Last term's "Team 1" were other people.
    if (is_team_name(submitter.name.empty() && !submitter.ids.empty() ? submitter.ids.front() : submitter.name)) {
      continue;
    }
    for (const std::string& id : submitter.ids) {
      author.people.push_back(lower_case(id.substr(0, id.find('@'))));
    }
    if (!submitter.name.empty()) {
      author.people.push_back(slug_of(submitter.name));
    }
    // The platform's number may be another student's by now.
    for (const Person* person : people_behind(course.roster, {.name = submitter.name, .ids = submitter.ids})) {
      author.people.push_back(person->id);
    }
  }
  if (entry.person.empty()) {
    sort_unique(author.people);
    return author;
  }
  const std::string own_name = is_whole ? last_part : entry.name;
  const auto in_pattern = [&](const std::string& name) {
    return match_pattern(name_tail(assignment.repos.pattern, 1), name_tail(name, 1), LetterCase::any).value_or(name);
  };
  for (const std::string& name : {entry.person, own_name, in_pattern(entry.person), in_pattern(own_name)}) {
    author.people.push_back(name);
    for (const Person* person : course.roster.behind(name)) {
      author.people.push_back(person->id);
    }
  }
  sort_unique(author.people);
  return author;
}

PushTest listed_references(const Course& course, const Assignment& assignment) {
  std::map<Standing, std::map<std::string, std::string>> labels;  // By location.
  for (const auto& [standing, locations] :
       {std::pair(Standing::starter, &assignment.starters), std::pair(Standing::archive, &assignment.archives)}) {
    auto& of_standing = labels[standing];
    for (const std::string& location : *locations) {
      of_standing.emplace(location, reference_label(course, location));
    }
  }
  return [labels = std::move(labels)](const PushRecord& push) {
    return std::ranges::any_of(labels.at(push.author.standing), [&](const auto& listed) {
      const auto& [location, label] = listed;
      // A push to a starter's repository names it as the server does.
      return push.source == PushSource::setup
                 ? push.repository == location || name_tail(push.repository, count_parts(label)) == label
                 : push.author.name == starter_author(location).name;
    });
  };
}

Ownership student_ownership(const Course& course, const Assignment& assignment, const std::string& name) {
  return {.assignment = &assignment,
          .author = student_author(course.roster, assignment, name),
          .staff = course.roster.is_staff(name),
          .name = name};
}

Ownership starter_ownership(const Assignment& assignment, std::string_view starter) {
  return {.assignment = &assignment, .author = starter_author(starter)};
}

std::vector<Ownership> in_each_assignment(const Course& course, const Ownership& owner) {
  std::vector<Ownership> owners;
  for (const Assignment& assignment : course.assignments) {
    if (std::optional<Ownership> there = in_assignment(course, owner, assignment)) {
      owners.push_back(std::move(*there));
    }
  }
  return owners;
}

std::optional<Ownership> in_assignment(const Course& course, const std::optional<Ownership>& owner,
                                       const Assignment& assignment) {
  if (!owner || owner->assignment->name == assignment.name) {
    return owner;
  }
  const bool is_shared =
      owner->author.standing == Standing::student && assignment.repos.finds_the_same_as(owner->assignment->repos);
  return is_shared ? std::optional(student_ownership(course, assignment, owner->name)) : std::nullopt;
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
