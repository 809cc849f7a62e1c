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

}  // namespace

std::vector<const Person*> people_behind(const Roster& roster, const Submitter& submitter) {
  for (const std::string& id : submitter.ids) {
    for (const std::string& spelt : {id, id.substr(0, id.find('@'))}) {
      if (std::vector<const Person*> people = roster.behind(spelt); !people.empty()) {
        return people;
      }
    }
  }
  const bool id_may_be_name = submitter.name.empty() && submitter.number.empty() && submitter.ids.size() == 1;
  std::vector<const Person*> namesakes = roster.named(id_may_be_name ? submitter.ids.front() : submitter.name);
  if (namesakes.size() == 1) {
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
