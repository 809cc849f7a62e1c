#include <algorithm>
#include <iterator>

#include "config/calendar.hpp"
#include "config/loader/sections.hpp"
#include "config/repositories/name_pattern.hpp"
#include "config/text.hpp"
#include "core/util/text.hpp"

namespace twinprint::loader {
namespace {

constexpr std::size_t k_longest_name = 100;

std::string assignment_name(const Value& value) {
  std::string name = value.text();
  const auto is_allowed = [&](char letter) {
    return is_ascii_letter_or_digit(letter) || letter == '-' || letter == '_' || letter == '.';
  };
  if (name.size() > k_longest_name || !is_ascii_letter_or_digit(name.front()) ||
      !std::ranges::all_of(name, is_allowed)) {
    throw Error(
        "\"{}\" cannot name a file and a web page. Use up to {} ASCII letters, digits, dots, hyphens and "
        "underscores, starting with a letter or digit.",
        name, k_longest_name);
  }
  return name;
}

std::vector<std::string> locations(const Value& list, const Course& course, const std::string& assignment) {
  std::vector<std::string> all;
  for (const Value& item : list.items()) {
    const std::string text = expanded_text(item, course, assignment);
    if (is_url(text) && text.find('\\') == std::string::npos) {
      item.check_url(text);
      all.push_back(text);
    } else {
      all.push_back(item.path_from(text));
    }
  }
  return all;
}

Assignment read_assignment(const Value& section, const Course& course, Assignment assignment) {
  const std::string& name = assignment.name;
  Keys keys{
      {"name", [&](const Value& value) { assignment.name = assignment_name(value); }, Key::Need::required},
      {"repos", [&](const Value& value) { assignment.repos = read_repos(value, course, name); }, Key::Need::required},
      {"starter", [&](const Value& value) { assignment.starters = locations(value, course, name); }},
      {"archive", [&](const Value& value) { assignment.archives = locations(value, course, name); }},
      {"compare_with", [&](const Value& value) { assignment.compare_with = value.texts(); }},
      {"deadline", [&](const Value& value) { assignment.deadline = parse_deadline(value.text(), course.time_zone); }},
  };
  std::ranges::move(inherited_keys(assignment), std::back_inserter(keys));
  section.read(keys);
  const bool repos_name_teams = assignment.repos.pattern.find("{team}") != std::string::npos;
  if (assignment.teams && !repos_name_teams && !course.roster.has_team_column()) {
    section.refuse(
        "teams is true, but there is no roster with a column headed \"team\" or \"group\", so team mates would be "
        "paired. Add that column, or set teams to false.");
  }
  assignment.teams = assignment.teams || repos_name_teams;
  return assignment;
}

bool same_repositories(const RepositorySource& one, const RepositorySource& other) {
  return one.kind == other.kind && one.urls == other.urls &&
         fill_pattern(one.pattern, "{}") == fill_pattern(other.pattern, "{}");
}

void check_against_earlier(const Value& section, const Assignment& assignment, const Assignment& earlier) {
  if (lower_case(earlier.name) == lower_case(assignment.name)) {
    section.at("name").refuse(fmt::format("an earlier assignment is named \"{}\" too. Rename one.", earlier.name));
  }
  if (same_repositories(earlier.repos, assignment.repos)) {
    section.at("repos").refuse(fmt::format(
        "these are the repositories of \"{}\", and a repository belongs to one assignment. Change the pattern, or "
        "make one assignment of both.",
        earlier.name));
  }
}

void check_compare_with(const Value& list, const Assignment& assignment, const std::vector<Assignment>& all) {
  std::vector<std::string_view> others;
  for (const Assignment& other : all) {
    if (other.name != assignment.name) {
      others.emplace_back(other.name);
    }
  }
  for (const Value& item : list.items()) {
    if (std::ranges::find(others, item.text()) == others.end()) {
      item.refuse(fmt::format("\"{}\" is no other assignment of this course. {}", item.text(),
                              others.empty() ? "Use archive for work from elsewhere."
                                             : fmt::format("Did you mean \"{}\"?", nearest_word(item.text(), others))));
    }
  }
}

}  // namespace

std::vector<Assignment> read_assignments(const Value& list, const Course& course, const Assignment& defaults) {
  const std::vector<Value> sections = list.items();
  if (sections.empty()) {
    list.refuse("there is no assignment. Add one, with a name and repos.");
  }
  std::vector<Assignment> assignments;
  for (const Value& section : sections) {
    Assignment assignment = read_assignment(section, course, defaults);
    for (const Assignment& earlier : assignments) {
      check_against_earlier(section, assignment, earlier);
    }
    assignments.push_back(std::move(assignment));
  }
  for (std::size_t index = 0; index < sections.size(); ++index) {
    if (!assignments[index].compare_with.empty()) {
      check_compare_with(sections[index].at("compare_with"), assignments[index], assignments);
    }
  }
  return assignments;
}

}  // namespace twinprint::loader
