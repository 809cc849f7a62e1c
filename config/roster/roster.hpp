#pragma once

#include <filesystem>
#include <map>
#include <set>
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
  /// False, and no change, when the id is there already. `other_ids` are e-mail addresses, student numbers and the
  /// like.
  bool add(const Person& person, const std::vector<std::string>& other_ids = {});
  /// Adds the id if need be.
  void make_staff(std::string_view id);

  /// Also by another id that only one person has. Null for an id that is not there.
  const Person* find(std::string_view id) const;
  /// Whether the file gives an e-mail address for this person.
  bool has_address(const Person& person) const { return m_with_address.contains(person.id); }
  /// Who has this name, whichever of its words comes first, and whatever its accents.
  std::vector<const Person*> named(std::string_view name) const;
  /// The members of a team, named as in the roster or as a forge spells it: "Team One" is also "team-one".
  std::vector<const Person*> team(std::string_view name) const;
  /// Who stands behind a name in a repository's: that person, else that team, else the people whose ids it joins
  /// with hyphens. Empty if it is none of these.
  std::vector<const Person*> behind(std::string_view name) const;
  /// Whether there are people behind the name, and all of them are staff.
  bool is_staff(std::string_view name) const;
  /// Whether it was read from a file with a column of teams, even an empty one.
  bool has_team_column() const { return m_has_team_column; }
  void note_team_column() { m_has_team_column = true; }
  /// By id in lower case.
  const std::map<std::string, Person>& people() const { return m_people; }

 private:
  std::map<std::string, Person> m_people;
  std::multimap<std::string, std::string> m_teams;           ///< From a team's slug to the keys of its members.
  std::map<std::string, std::set<std::string>> m_other_ids;  ///< In lower case, to the keys of those who have it.
  std::map<std::string, std::set<std::string>> m_names;      ///< From name_keys() to people's keys.
  std::set<std::string> m_with_address;                      ///< People's ids.
  bool m_has_team_column = false;
};

/// Reads a CSV file as spreadsheets and course platforms save it. Rows without an id, which are left out, and a guessed
/// encoding are named in `warnings`. Throws Error, naming the file and the line.
Roster load_roster(const std::filesystem::path& file, std::vector<std::string>& warnings);

}  // namespace twinprint
