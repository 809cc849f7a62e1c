#include "core/intake/whose_work.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include <fmt/format.h>

#include "core/intake/student_finder.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Asks the roster about entries, in the light of the whole class.
class RosterAsker {
 public:
  RosterAsker(const std::vector<ReadEntry>& items, const RosterLookup& roster) : m_roster(roster) {
    for (const ReadEntry& item : items) {
      if (item.author.standing == Standing::student) {
        std::set<std::string> names;
        for (const Submitter& submitter : submitters_of(item.entry)) {
          names.insert(name_key(submitter.name));
        }
        std::ranges::for_each(names, [&](const std::string& name) { ++m_name_holders[name]; });
        for (const std::size_t cut : cuts_in(item.entry.person)) {
          ++m_affixes[item.entry.person.substr(0, cut + 1)];
          ++m_affixes[item.entry.person.substr(cut)];
        }
        m_students += item.entry.top_names.empty() ? 0 : 1;
      }
    }
  }

  std::vector<Enrolment> about(const Entry& entry, bool& knows_all) const {
    std::vector<Enrolment> found;
    for (Submitter submitter : submitters_of(entry)) {
      // Of two namesakes, at most one is the roster's.
      if (const auto holders = m_name_holders.find(name_key(submitter.name));
          holders != m_name_holders.end() && holders->second > 1) {
        submitter.name.clear();
      }
      if (!entry.person.empty()) {
        std::ranges::move(without_affixes(entry.person), std::back_inserter(submitter.ids));
      }
      std::optional<Enrolment> enrolment = m_roster(submitter);
      knows_all = knows_all && enrolment;
      if (enrolment) {
        found.push_back(std::move(*enrolment));
      }
    }
    return found;
  }

 private:
  static std::vector<Submitter> submitters_of(const Entry& entry) {
    return entry.person.empty() ? entry.submitters
                                : std::vector{Submitter{.name = entry.person, .ids = {entry.person}}};
  }

  static std::vector<std::size_t> cuts_in(std::string_view name) {
    std::vector<std::size_t> cuts;
    for (std::size_t at = 0; (at = name.find_first_of("-_ ", at)) != std::string_view::npos; ++at) {
      cuts.push_back(at);
    }
    return cuts;
  }

  /// "s01" for "hw1-s01", where most of the class begin or end alike.
  std::vector<std::string> without_affixes(const std::string& name) const {
    const auto is_usual = [&](const std::string& affix) {
      const auto found = m_affixes.find(affix);
      return found != m_affixes.end() && found->second > 1 && 2 * found->second > m_students;
    };
    std::vector<std::string> rests;
    for (const std::size_t cut : cuts_in(name)) {
      if (is_usual(name.substr(0, cut + 1))) {
        rests.push_back(name.substr(cut + 1));
      }
      if (is_usual(name.substr(cut))) {
        rests.push_back(name.substr(0, cut));
      }
    }
    return rests;
  }

  const RosterLookup& m_roster;
  std::map<std::string, std::size_t> m_name_holders;
  std::map<std::string, std::size_t> m_affixes;
  std::size_t m_students = 0;
};

/// Author::people are names of entries, and these marks, which no entry of a folder is named as.
std::string mark_of(std::string_view kind, std::string_view id) { return fmt::format("//{}/{}", kind, lower_case(id)); }

void apply_platform(std::vector<ReadEntry>& items) {
  StudentFinder students;
  for (ReadEntry& item : items) {
    if (item.author.standing == Standing::student) {
      students.add(item.entry, item.author.name);
      item.author.people = {item.author.name};
    } else {
      item.author.people = students.owners_of(item.entry);
      item.author.people.push_back(mark_of("reference", item.author.name));
    }
    for (const Submitter& submitter : item.entry.submitters) {
      item.names.push_back(submitter.name);
      for (const std::string& id : submitter.ids) {
        item.names.push_back(id.substr(0, id.find('@')));
      }
      if (item.author.standing == Standing::student && !submitter.ids.empty()) {
        item.author.people.push_back(mark_of("id", submitter.ids.front()));
      }
    }
  }
}

}  // namespace

bool ReadEntry::has_source() const {
  return std::ranges::any_of(versions,
                             [](const auto& version) { return !version->files.empty() || !version->borrowed.empty(); });
}

std::vector<std::string> tell_whose_work(std::vector<ReadEntry>& items, const RosterLookup& roster) {
  apply_platform(items);
  if (!roster) {
    return {};
  }
  const RosterAsker asker(items, roster);
  std::set<std::string> staff;
  std::vector<std::string> unknown;
  std::set<std::set<std::string>> teams;
  for (ReadEntry& item : items) {
    bool knows_all = true;
    const std::vector<Enrolment> enrolments = asker.about(item.entry, knows_all);
    for (const Enrolment& enrolment : enrolments) {
      std::ranges::transform(enrolment.people, std::back_inserter(item.author.people),
                             [](const std::string& id) { return mark_of("roster", id); });
      std::ranges::copy(enrolment.names, std::back_inserter(item.names));
    }
    if (item.author.standing != Standing::student || item.entry.top_names.empty()) {
      continue;
    }
    for (const Enrolment& enrolment : enrolments) {
      teams.emplace(enrolment.people.begin(), enrolment.people.end());
    }
    if (enrolments.empty()) {
      unknown.push_back(item.author.name);
    } else if (knows_all && std::ranges::all_of(enrolments, &Enrolment::staff)) {
      staff.insert(item.author.name);
    }
  }
  std::erase_if(items, [&](const ReadEntry& item) {
    return item.author.standing == Standing::student && staff.contains(item.author.name);
  });
  std::vector<std::string> notes;
  if (const auto count = std::ranges::count_if(teams, [](const auto& team) { return team.size() > 1; }); count > 0) {
    notes.push_back(fmt::format(
        "Teams from the roster, whose members are not compared with each other: {}. If they are sections, remove that "
        "column.",
        count));
  }
  if (!staff.empty()) {
    notes.push_back(fmt::format("Submissions of staff, which are left out: {}.", staff.size()));
  }
  if (!unknown.empty()) {
    notes.push_back(fmt::format("Not found on the roster, and compared with everybody: {}.", first_few(unknown)));
  }
  return notes;
}

}  // namespace twinprint
