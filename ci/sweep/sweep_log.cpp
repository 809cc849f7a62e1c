#include "ci/sweep/sweep_log.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_look_key = "looked";
constexpr std::string_view k_scope_key = "scope";
constexpr std::string_view k_empty_mark = "empty";

std::string sighting_key(const RepositoryState& state) { return state.student + "\n" + state.location; }

std::string sighting_text(const RepositoryState& state) {
  return fmt::format("{},{},{}", state.stamp, state.deadline, state.is_empty ? k_empty_mark : "");
}

RepositoryState sighting_from(const StateEntry& entry) {
  const std::string& text = entry.value;
  const std::size_t first = text.find(',');
  return {.student = entry.student,
          .location = entry.key.substr(std::min(entry.student.size() + 1, entry.key.size())),
          .stamp = text.substr(0, first),
          .deadline = text.substr(first + 1, text.rfind(',') - first - 1),
          .is_empty = text.ends_with(k_empty_mark)};
}

}  // namespace

SweepLog::SweepLog(const Store& store)
    : m_sweep(store.state("sweep")),
      m_repositories(store.state("sweep-repositories")),
      m_last_scope(m_sweep.get(k_scope_key).value_or("")) {
  for (const StateEntry& entry : m_repositories.all()) {
    m_states.emplace(entry.key, sighting_from(entry));
  }
  if (const auto time = whole_text_as<std::int64_t>(m_sweep.get(k_look_key).value_or(""))) {
    m_last_whole_sweep = Timestamp(std::chrono::milliseconds(*time));
  }
}

const RepositoryState* SweepLog::last_like(const RepositoryState& state) const {
  const auto found = m_states.find(sighting_key(state));
  return found == m_states.end() ? nullptr : &found->second;
}

void SweepLog::note(const std::vector<RepositoryState>& states) {
  std::vector<StateEntry> entries;
  entries.reserve(states.size());
  for (const RepositoryState& state : states) {
    entries.push_back({.key = sighting_key(state), .value = sighting_text(state), .student = state.student});
  }
  m_repositories.put(entries);
}

void SweepLog::note_all_but(const std::vector<RepositoryState>& found) {
  std::map<std::string, RepositoryState> others = m_states;
  for (const RepositoryState& state : found) {
    others.erase(sighting_key(state));
  }
  std::vector<RepositoryState> gone;
  for (const auto& [key, last] : others) {
    if (!last.stamp.empty()) {
      gone.push_back({.student = last.student, .location = last.location, .deadline = last.deadline});
    }
  }
  note(gone);
}

void SweepLog::begin_sweep() { m_sweep.put(std::array{StateEntry{.key = std::string(k_look_key)}}); }

void SweepLog::end_sweep(Timestamp time, const std::string& scope) {
  const std::string milliseconds = std::to_string(time.time_since_epoch().count());
  m_sweep.put(std::array{StateEntry{.key = std::string(k_look_key), .value = milliseconds},
                         StateEntry{.key = std::string(k_scope_key), .value = scope}});
}

}  // namespace twinprint
