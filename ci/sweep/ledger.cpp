#include "ci/sweep/ledger.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_look_key = "looked";
constexpr std::string_view k_scope_key = "scope";
constexpr std::string_view k_empty_mark = "empty";

std::string sighting_key(const Sighting& sighting) { return sighting.student + "\n" + sighting.location; }

std::string sighting_text(const Sighting& sighting) {
  return fmt::format("{},{},{}", sighting.stamp, sighting.deadline, sighting.is_empty ? k_empty_mark : "");
}

Sighting sighting_from(const StateEntry& entry) {
  const std::string& text = entry.value;
  const std::size_t first = text.find(',');
  return {.student = entry.student,
          .location = entry.key.substr(std::min(entry.student.size() + 1, entry.key.size())),
          .stamp = text.substr(0, first),
          .deadline = text.substr(first + 1, text.rfind(',') - first - 1),
          .is_empty = text.ends_with(k_empty_mark)};
}

}  // namespace

Ledger::Ledger(const Store& store)
    : m_sweep(store.state("sweep")),
      m_repositories(store.state("sweep-repositories")),
      m_last_scope(m_sweep.get(k_scope_key).value_or("")) {
  for (const StateEntry& entry : m_repositories.all()) {
    m_sightings.emplace(entry.key, sighting_from(entry));
  }
  if (const auto time = whole_text_as<std::int64_t>(m_sweep.get(k_look_key).value_or(""))) {
    m_last_whole_look = Timestamp(std::chrono::milliseconds(*time));
  }
}

const Sighting* Ledger::last_like(const Sighting& sighting) const {
  const auto found = m_sightings.find(sighting_key(sighting));
  return found == m_sightings.end() ? nullptr : &found->second;
}

void Ledger::note(const std::vector<Sighting>& sightings) {
  std::vector<StateEntry> entries;
  entries.reserve(sightings.size());
  for (const Sighting& sighting : sightings) {
    entries.push_back({.key = sighting_key(sighting), .value = sighting_text(sighting), .student = sighting.student});
  }
  m_repositories.put(entries);
}

void Ledger::note_all_but(const std::vector<Sighting>& found) {
  std::map<std::string, Sighting> others = m_sightings;
  for (const Sighting& sighting : found) {
    others.erase(sighting_key(sighting));
  }
  std::vector<Sighting> gone;
  for (const auto& [key, last] : others) {
    if (!last.stamp.empty()) {
      gone.push_back({.student = last.student, .location = last.location, .deadline = last.deadline});
    }
  }
  note(gone);
}

void Ledger::begin_look() { m_sweep.put(std::array{StateEntry{.key = std::string(k_look_key)}}); }

void Ledger::end_look(Timestamp time, const std::string& scope) {
  const std::string milliseconds = std::to_string(time.time_since_epoch().count());
  m_sweep.put(std::array{StateEntry{.key = std::string(k_look_key), .value = milliseconds},
                         StateEntry{.key = std::string(k_scope_key), .value = scope}});
}

}  // namespace twinprint
