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
/// The pointers that it gives last as long as it does.
class Roster {
 public:
  /// False, and no change, when the id is there already.
  bool add(const Person& person);
  /// Adds the id if need be.
  void make_staff(std::string_view id);

  /// Null for an id that is not there.
  const Person* find(std::string_view id) const;
  /// The members of a team, named as in the roster or as a forge spells it: "Team One" is also "team-one".
  std::vector<const Person*> team(std::string_view name) const;
  /// Who stands behind a name in a repository's: that person, else that team, else the people whose ids it joins
  /// with hyphens. Empty if it is none of these.
  std::vector<const Person*> behind(std::string_view name) const;
  /// Whether there are people behind the name, and all of them are staff.
  bool is_staff(std::string_view name) const;
  /// By id in lower case.
  const std::map<std::string, Person>& people() const { return m_people; }

 private:
  std::map<std::string, Person> m_people;
  std::multimap<std::string, std::string> m_teams;  ///< From a team's slug to the keys of its members.
};

/// Reads a CSV file as spreadsheets save it. Rows without an id, which are left out, and a guessed encoding are
/// named in `warnings`. Throws Error, naming the file and the line.
Roster load_roster(const std::filesystem::path& file, std::vector<std::string>& warnings);

}  // namespace twinprint
