#include "core/intake/student_finder.hpp"

#include <algorithm>
#include <set>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

bool is_address(std::string_view id) { return id.find('@') != std::string_view::npos; }

/// A plain entry's name may be a login or a person's name.
std::vector<Submitter> submitters_or_plain_name(const Entry& entry) {
  return entry.person.empty() ? entry.submitters : std::vector{Submitter{.ids = {entry.person}}};
}

std::string lasting_name(const Submitter& submitter) {
  const std::string& name = submitter.name.empty() && !submitter.ids.empty() ? submitter.ids.front() : submitter.name;
  return is_team_name(name) ? "" : name;
}

/// An address also stands for the login in it.
std::vector<std::string> id_keys(const Submitter& submitter) {
  std::vector<std::string> keys;
  for (const std::string& id : submitter.ids) {
    if (!is_team_name(id)) {
      keys.push_back(lower_case(id.substr(0, id.find('@'))));
    }
  }
  return keys;
}

/// Two addresses must be the same as a whole, and the logins in them then count for nothing.
bool share_an_id(const Submitter& one, const Submitter& other) {
  std::set<std::string> of_two_people;
  for (const std::string& own : one.ids) {
    for (const std::string& id : other.ids) {
      if (is_address(own) && is_address(id)) {
        if (lower_case(own) == lower_case(id)) {
          return true;
        }
        of_two_people.insert(lower_case(id.substr(0, id.find('@'))));
      }
    }
  }
  const std::vector<std::string> keys = id_keys(other);
  return std::ranges::any_of(id_keys(one), [&](const std::string& key) {
    return std::ranges::count(keys, key) > 0 && !of_two_people.contains(key);
  });
}

/// Namesakes whom two ids of one kind tell apart.
bool are_two_people(const Submitter& one, const Submitter& other) {
  return !one.name.empty() && !other.name.empty() && !one.ids.empty() && !other.ids.empty() &&
         is_address(one.ids.front()) == is_address(other.ids.front());
}

}  // namespace

void StudentFinder::add(const Entry& entry, const std::string& student) {
  if (entry.submitters.empty()) {
    m_by_plain_name[entry.person.empty() ? entry.name : entry.person].push_back(student);
  }
  for (const Submitter& submitter : submitters_or_plain_name(entry)) {
    const Known known{.student = student, .submitter = submitter, .is_plain = entry.submitters.empty()};
    for (const std::string& id : id_keys(submitter)) {
      m_by_id.emplace(id, known);
    }
    for (const std::string& name : name_keys(lasting_name(submitter))) {
      m_by_name.emplace(name, known);
    }
  }
}

std::vector<std::string> StudentFinder::owners_of(const Entry& entry) const {
  std::vector<std::string> owners;
  // A submission that is scanned alone is known by its whole name.
  for (const std::string& name :
       entry.person.empty() ? std::vector<std::string>() : std::vector{entry.person, entry.name}) {
    if (const auto found = m_by_plain_name.find(name); found != m_by_plain_name.end() && owners.empty()) {
      owners = found->second;
    }
  }
  for (const Submitter& submitter : submitters_or_plain_name(entry)) {
    for (const Known* known : matches_of(submitter)) {
      if (!known->is_plain || !entry.submitters.empty()) {
        owners.push_back(known->student);
      }
    }
  }
  return owners;
}

/// By id, or else by name. The platform's number only chooses among namesakes.
std::vector<const StudentFinder::Known*> StudentFinder::matches_of(const Submitter& submitter) const {
  std::vector<const Known*> found;
  const auto add_all = [&](const std::multimap<std::string, Known>& index, const std::vector<std::string>& keys) {
    for (const std::string& key : keys) {
      for (auto [match, end] = index.equal_range(key); match != end; ++match) {
        found.push_back(&match->second);
      }
    }
  };
  add_all(m_by_id, id_keys(submitter));
  std::erase_if(found, [&](const Known* known) { return !share_an_id(submitter, known->submitter); });
  if (!found.empty()) {
    return found;
  }
  add_all(m_by_name, name_keys(lasting_name(submitter)));
  std::erase_if(found, [&](const Known* known) { return are_two_people(submitter, known->submitter); });
  const auto has_number = [&](const Known* known) { return known->submitter.number == submitter.number; };
  if (!submitter.number.empty() && std::ranges::any_of(found, has_number)) {
    std::erase_if(found, std::not_fn(has_number));
  }
  return found;
}

}  // namespace twinprint
