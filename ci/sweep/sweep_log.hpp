#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/store/store.hpp"

namespace twinprint {

/// How a student's repository stood when a sweep last came to it.
struct RepositoryState {
  std::string student;
  std::string location;  ///< A student can have several, as under names that differ in case.
  std::string stamp;     ///< Of its refs; empty if the last sweep did not find it, or could not take in all of it.
  std::string deadline;  ///< The deadline that had passed when it was last read; empty if none had.
  bool is_empty = false;
};

/// What earlier sweeps of an assignment saw, kept in its store. Only one sweep at a time may use it.
class SweepLog {
 public:
  explicit SweepLog(const Store& store);

  /// The last state of the same repository; null for one that is new.
  const RepositoryState* last_like(const RepositoryState& state) const;
  void note(const std::vector<RepositoryState>& states);
  /// Notes that every repository but these has gone out of sight.
  void note_all_but(const std::vector<RepositoryState>& found);

  /// When the last sweep looked, if it got through all repositories.
  std::optional<Timestamp> last_whole_sweep() const { return m_last_whole_sweep; }
  /// Stands for all that decided which repositories that sweep looked for.
  const std::string& last_scope() const { return m_last_scope; }
  /// Call these around the taking in, so that a sweep which is killed in between does not count as whole.
  void begin_sweep();
  void end_sweep(Timestamp time, const std::string& scope);

 private:
  State m_sweep;
  State m_repositories;
  std::map<std::string, RepositoryState> m_states;
  std::optional<Timestamp> m_last_whole_sweep;
  std::string m_last_scope;
};

}  // namespace twinprint
