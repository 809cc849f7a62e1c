#include "config/roster/roster.hpp"

#include <algorithm>
#include <utility>

#include "config/text.hpp"
#include "core/intake/submitter.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Reads a name as ids joined by hyphens, which ids may hold too. Empty if it cannot be read so.
std::vector<const Person*> joined_ids(const Roster& roster, std::string_view name) {
  // By offset, the people who account for all of the name before it.
  std::map<std::size_t, std::vector<const Person*>> readings{{0, {}}};
  for (const auto& [start, before] : readings) {
    for (std::size_t end = start + 1; end <= name.size(); ++end) {
      const bool at_joint = end == name.size() || name[end] == '-';
      if (const Person* person = at_joint ? roster.find(name.substr(start, end - start)) : nullptr) {
        std::vector<const Person*> people = before;
        people.push_back(person);
        readings.try_emplace(end + 1, std::move(people));
      }
    }
  }
  return readings[name.size() + 1];
}

}  // namespace

bool Roster::add(const Person& person, const std::vector<std::string>& other_ids) {
  const std::string key = lower_case(person.id);
  if (!m_people.try_emplace(key, person).second) {
    return false;
  }
  if (const std::string team_slug = slug_of(person.team); !team_slug.empty()) {
    m_teams.emplace(team_slug, key);
  }
  for (const std::string& id : other_ids) {
    if (id.find('@') != std::string::npos) {
      m_with_address.insert(person.id);
    }
    m_other_ids[lower_case(id)].insert(key);
    m_other_ids[lower_case(id.substr(0, id.find('@')))].insert(key);
  }
  for (const std::string& name : name_keys(person.name)) {
    m_names[name].insert(key);
  }
  return true;
}

void Roster::make_staff(std::string_view id) {
  const Person* const known = find(id);
  const std::string own_id = known != nullptr ? known->id : std::string(id);
  add({.id = own_id});
  m_people.at(lower_case(own_id)).staff = true;
}

const Person* Roster::find(std::string_view id) const {
  const std::string key = lower_case(id);
  if (const auto found = m_people.find(key); found != m_people.end()) {
    return &found->second;
  }
  const auto other = m_other_ids.find(key);
  return other != m_other_ids.end() && other->second.size() == 1 ? &m_people.at(*other->second.begin()) : nullptr;
}

std::vector<const Person*> Roster::named(std::string_view name) const {
  std::vector<const Person*> people;
  if (const auto found = m_names.find(name_key(name)); found != m_names.end()) {
    for (const std::string& key : found->second) {
      people.push_back(&m_people.at(key));
    }
  }
  return people;
}

std::vector<const Person*> Roster::team(std::string_view name) const {
  std::vector<const Person*> members;
  for (auto [member, end] = m_teams.equal_range(slug_of(name)); member != end; ++member) {
    members.push_back(&m_people.at(member->second));
  }
  return members;
}

std::vector<const Person*> Roster::behind(std::string_view name) const {
  if (const Person* person = find(name)) {
    return {person};
  }
  const std::vector<const Person*> members = team(name);
  return members.empty() ? joined_ids(*this, name) : members;
}

bool Roster::is_staff(std::string_view name) const {
  const std::vector<const Person*> people = behind(name);
  return !people.empty() && std::ranges::all_of(people, &Person::staff);
}

}  // namespace twinprint
