#include "config/roster/enrolment.hpp"

#include <algorithm>
#include <set>

namespace twinprint {
namespace {

constexpr std::size_t k_largest_usual_team = 8;

/// Canvas's gradebook has the number as it is, and Moodle's grading worksheet after a word.
const Person* person_numbered(const Roster& roster, const std::string& number) {
  const Person* const participant = roster.find("Participant " + number);
  return participant != nullptr || number.empty() ? participant : roster.find(number);
}

/// An address also stands for the login in it, unless the roster has another address for that person.
std::vector<const Person*> people_with_id(const Roster& roster, const std::string& id) {
  std::vector<const Person*> people = roster.behind(id);
  if (const std::size_t at = id.find('@'); people.empty() && at != std::string::npos) {
    people = roster.behind(id.substr(0, at));
    std::erase_if(people, [&](const Person* person) { return roster.has_address(*person); });
  }
  return people;
}

/// A comma tells which is the family name, so "Lee, Ann" is "Ann Lee". "Li Wei" may be somebody else than "Wei Li".
bool are_in_one_order(const std::string& one, const std::string& other) {
  const auto as_spoken = [](const std::string& name) {
    const std::size_t comma = name.find(',');
    return name_key(comma == std::string::npos ? name : name.substr(comma + 1) + name.substr(0, comma));
  };
  return name_key(one) == name_key(other) || as_spoken(one) == as_spoken(other);
}

}  // namespace

std::vector<const Person*> people_behind(const Roster& roster, const Submitter& submitter) {
  for (const std::string& id : submitter.ids) {
    if (std::vector<const Person*> people = people_with_id(roster, id); !people.empty()) {
      return people;
    }
  }
  const bool id_may_be_name = submitter.name.empty() && submitter.number.empty() && submitter.ids.size() == 1;
  const std::string& name = id_may_be_name ? submitter.ids.front() : submitter.name;
  std::vector<const Person*> namesakes = roster.named(name);
  // Work of staff is left out, so it takes more to be found as one of them.
  if (namesakes.size() == 1 && (!namesakes.front()->staff || are_in_one_order(name, namesakes.front()->name))) {
    return namesakes;
  }
  const Person* const numbered = person_numbered(roster, submitter.number);
  if (numbered != nullptr &&
      (submitter.name.empty() || numbered->name.empty() || std::ranges::count(namesakes, numbered) > 0)) {
    return {numbered};
  }
  if (!namesakes.empty() || submitter.name.empty()) {
    return {};
  }
  std::vector<const Person*> people = roster.behind(submitter.name);
  if (people.empty()) {
    // Canvas writes "Team One" as "teamone".
    const std::string key = name_key(submitter.name);
    for (const auto& [id, person] : roster.people()) {
      if (!person.team.empty() && name_key(person.team) == key) {
        people.push_back(&person);
      }
    }
  }
  return people;
}

std::optional<Enrolment> enrolment_of(const Roster& roster, const Submitter& submitter) {
  const std::vector<const Person*> people = people_behind(roster, submitter);
  if (people.empty()) {
    return std::nullopt;
  }
  Enrolment enrolment{.staff = std::ranges::all_of(people, &Person::staff)};
  for (const Person* person : people) {
    enrolment.names.insert(enrolment.names.end(), {person->id, person->name});
    enrolment.people.push_back(person->id);
    for (const Person* mate : roster.team(person->team)) {
      enrolment.people.push_back(mate->id);
    }
  }
  return enrolment;
}

std::vector<std::string> large_teams(const Roster& roster) {
  std::set<std::string> teams;
  for (const auto& [id, person] : roster.people()) {
    if (!teams.contains(person.team) && roster.team(person.team).size() > k_largest_usual_team) {
      teams.insert(person.team);
    }
  }
  return {teams.begin(), teams.end()};
}

}  // namespace twinprint
