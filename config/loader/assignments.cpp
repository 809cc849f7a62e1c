#include <algorithm>
#include <iterator>

#include <fmt/ranges.h>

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

/// Without "./" and slashes at its ends, and with Windows' backslashes turned.
std::string folder_in_repositories(std::string text) {
  std::ranges::replace(text, '\\', '/');
  std::vector<std::string_view> parts = split_at(text, '/');
  std::erase(parts, ".");
  if (parts.empty() || std::ranges::count(parts, "..") > 0 || text.find_first_of("*?{") != std::string::npos) {
    throw Error(
        "\"{}\" is no folder of a repository. Give its path from the top, such as hw1, or use `only` for patterns.",
        text);
  }
  return fmt::format("{}", fmt::join(parts, "/"));
}

Assignment read_assignment(const Value& section, const Course& course, Assignment assignment) {
  const std::string& name = assignment.name;
  Keys keys{
      {"name", [&](const Value& value) { assignment.name = assignment_name(value); }, Key::Need::required},
      {"repos", [&](const Value& value) { assignment.repos = read_repos(value, course, name); }, Key::Need::required},
      {"folder",
       [&](const Value& value) {
         assignment.read.folder = folder_in_repositories(expanded_text(value, course, name));
       }},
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

void check_against_earlier(const Value& section, const Assignment& assignment, const Assignment& earlier) {
  if (lower_case(earlier.name) == lower_case(assignment.name)) {
    section.at("name").refuse(fmt::format("an earlier assignment is named \"{}\" too. Rename one.", earlier.name));
  }
  if (earlier.repos.finds_the_same_as(assignment.repos) && earlier.read.only == assignment.read.only &&
      lower_case(earlier.read.folder) == lower_case(assignment.read.folder)) {
    section.at("repos").refuse(fmt::format(
        "these are the repositories of \"{}\", and each file of a repository belongs to one assignment. Give each its "
        "own `folder`, such as `folder: {}`, or change the pattern.",
        earlier.name, assignment.name));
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
    const auto shares = [&](const Assignment& other) {
      return other.repos.finds_the_same_as(assignments[index].repos);
    };
    assignments[index].is_part_of_repositories =
        !assignments[index].read.folder.empty() || std::ranges::count_if(assignments, shares) > 1;
    if (!assignments[index].compare_with.empty()) {
      check_compare_with(sections[index].at("compare_with"), assignments[index], assignments);
    }
  }
  return assignments;
}

}  // namespace twinprint::loader
