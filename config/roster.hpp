#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

struct Person {
  std::string id;    ///< As in repository names.
  std::string name;  ///< May be empty, as may the team.
  std::string team;
  bool staff = false;

  bool operator==(const Person&) const = default;
};

/// Who takes part in a course. Ids and teams are matched whatever their case, as forges match them.
class Roster {
 public:
  /// False, and no change, when the id is there already.
  bool add(Person person);

  /// Null for an id that is not there.
  const Person* find(std::string_view id) const;
  /// The members of a team, named as in the roster or as a forge spells it: "Team One" is also "team-one".
  std::vector<const Person*> team(std::string_view name) const;
  /// By id in lower case.
  const std::map<std::string, Person>& people() const { return m_people; }

 private:
  std::map<std::string, Person> m_people;
  std::multimap<std::string, std::string> m_teams;
};

/// Reads a CSV file as spreadsheets save it. Throws Error, naming the file and the line.
Roster load_roster(const std::filesystem::path& file);

}  // namespace twinprint
