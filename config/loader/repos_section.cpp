#include <set>

#include <boost/algorithm/string/replace.hpp>

#include "config/loader/sections.hpp"
#include "config/repositories/name_pattern.hpp"
#include "config/text.hpp"
#include "core/util/text.hpp"

namespace twinprint::loader {
namespace {

class ReposReader {
 public:
  ReposReader(const Course& course, const std::string& assignment) : m_course(course), m_assignment(assignment) {}

  RepositorySource read(const Value& value) const {
    if (value.is_mapping()) {
      return from_mapping(value);
    }
    if (value.is_list()) {
      return from_list(value, "{student}");
    }
    const std::string pattern = pattern_in(value);
    return is_url(pattern) ? from_roster(value, pattern) : RepositorySource{.pattern = value.path_from(pattern)};
  }

 private:
  std::string pattern_in(const Value& value) const {
    std::string pattern = expanded_text(value, m_course, m_assignment);
    if (find_placeholder(pattern) == std::string::npos) {
      value.refuse("the pattern does not say where the name stands. Put {student} or {team} into it.");
    }
    if (fill_pattern(pattern, "").find_first_of("{}*") != std::string::npos) {
      value.refuse(
          "a pattern takes {course}, {assignment}, and either {student} or {team}. Remove other braces and *.");
    }
    return pattern;
  }

  std::string name_pattern_in(const Value& value) const {
    const std::string pattern = pattern_in(value);
    return std::string(name_tail(pattern, count_parts(pattern)));
  }

  RepositorySource from_mapping(const Value& section) const {
    RepositorySource source{.kind = RepositorySource::Kind::urls, .pattern = "{student}"};
    bool is_listed = false;
    section.read({
        {"pattern", [&](const Value& value) { source.pattern = name_pattern_in(value); }},
        {"urls",
         [&](const Value& value) {
           source = from_list(value, source.pattern);
           is_listed = true;
         }},
        {"forge",
         [&](const Value& value) {
           if (is_listed || source.pattern != "{student}") {
             throw Error("this takes the pattern itself. Remove the other keys of repos.");
           }
           if (!m_course.forge) {
             throw Error("the course has no forge. Add a forge section with kind, url and owner.");
           }
           source = {.kind = RepositorySource::Kind::forge, .pattern = name_pattern_in(value)};
         }},
    });
    if (!is_listed && source.kind != RepositorySource::Kind::forge) {
      section.refuse("this says nothing of where the repositories are. Add urls or forge.");
    }
    return source;
  }

  RepositorySource from_list(const Value& list, const std::string& pattern) const {
    RepositorySource source{.kind = RepositorySource::Kind::urls, .pattern = pattern};
    std::set<std::string> names;
    for (const Value& item : list.items()) {
      const std::string url = expanded_text(item, m_course, m_assignment);
      if (!is_url(url) || find_placeholder(url) != std::string::npos) {
        item.refuse("a list holds the URLs of single repositories. Write a pattern without the list.");
      }
      item.check_url(url);
      const auto name = match_pattern(pattern, name_tail(url, count_parts(pattern)), LetterCase::any);
      if (!name) {
        item.refuse(fmt::format("{} does not end in the pattern {}. Correct one of them.", url, pattern));
      }
      if (!names.insert(lower_case(*name)).second) {
        item.refuse(
            fmt::format("an earlier URL gives the name \"{}\" too. Remove one, or set a pattern that tells "
                        "them apart, such as \"{{student}}/hw1\".",
                        *name));
      }
      source.urls.push_back(url);
    }
    return source;
  }

  /// A URL with a placeholder stands for one URL for each student or team on the roster.
  RepositorySource from_roster(const Value& value, const std::string& url) const {
    value.check_url(url);
    const bool of_teams = url.find("{team}") != std::string::npos;
    std::set<std::string> urls;
    for (const auto& [key, person] : m_course.roster.people()) {
      if (const std::string name = of_teams ? slug_of(person.team) : person.id; !person.staff && !name.empty()) {
        urls.insert(fill_pattern(url, name));
      }
    }
    if (urls.empty()) {
      value.refuse("a URL is filled in from the roster, which names nobody for it. Add a roster, or list the URLs.");
    }
    const std::string_view whole = name_tail(url, url.size());
    return {.kind = RepositorySource::Kind::urls,
            .pattern = std::string(name_tail(url, count_parts(whole.substr(find_placeholder(whole))))),
            .urls = {urls.begin(), urls.end()}};
  }

  const Course& m_course;
  const std::string& m_assignment;
};

}  // namespace

std::string expanded_text(const Value& value, const Course& course, const std::string& assignment) {
  return boost::replace_all_copy(boost::replace_all_copy(value.text(), "{course}", course.name), "{assignment}",
                                 assignment);
}

RepositorySource read_repos(const Value& value, const Course& course, const std::string& assignment) {
  return ReposReader(course, assignment).read(value);
}

}  // namespace twinprint::loader
