#include "ci/sweep/ledger.hpp"

#include <array>
#include <vector>

#include <fmt/core.h>

namespace twinprint {
namespace {

constexpr std::string_view k_look_key = "looked";
constexpr std::string_view k_empty_mark = "empty";

std::string sighting_text(const Sighting& sighting) {
  return fmt::format("{},{},{}", sighting.stamp, sighting.deadline, sighting.is_empty ? k_empty_mark : "");
}

Sighting sighting_from(const std::string& text) {
  const std::size_t first = text.find(',');
  return {.stamp = text.substr(0, first),
          .deadline = text.substr(first + 1, text.rfind(',') - first - 1),
          .is_empty = text.ends_with(k_empty_mark)};
}

}  // namespace

Ledger::Ledger(const Store& store) : m_sweep(store.state("sweep")), m_repositories(store.state("sweep-repositories")) {
  for (const StateEntry& entry : m_repositories.all()) {
    m_sightings.emplace(entry.key, sighting_from(entry.value));
  }
  if (const std::string time = m_sweep.get(k_look_key).value_or(""); !time.empty()) {
    m_last_whole_look = Timestamp(std::chrono::milliseconds(std::stoll(time)));
  }
}

const Sighting* Ledger::sighting(const std::string& student) const {
  const auto found = m_sightings.find(student);
  return found == m_sightings.end() ? nullptr : &found->second;
}

void Ledger::note(const std::map<std::string, Sighting>& sightings) {
  std::vector<StateEntry> entries;
  entries.reserve(sightings.size());
  for (const auto& [student, sighting] : sightings) {
    entries.push_back({.key = student, .value = sighting_text(sighting), .student = student});
  }
  m_repositories.put(entries);
}

void Ledger::begin_look() { m_sweep.put(std::array{StateEntry{.key = std::string(k_look_key)}}); }

void Ledger::end_look(Timestamp time) {
  const std::string milliseconds = std::to_string(time.time_since_epoch().count());
  m_sweep.put(std::array{StateEntry{.key = std::string(k_look_key), .value = milliseconds}});
}

}  // namespace twinprint
