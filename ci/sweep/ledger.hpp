#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/store/store.hpp"

namespace twinprint {

/// How a student's repository stood when a sweep last came to it.
struct Sighting {
  std::string student;
  std::string location;  ///< A student can have several, as under names that differ in case.
  std::string stamp;     ///< Of its refs; empty if the last sweep did not find it, or could not take in all of it.
  std::string deadline;  ///< The deadline that had passed when it was last read; empty if none had.
  bool is_empty = false;
};

/// What earlier sweeps of an assignment saw, kept in its store. Only one sweep at a time may use it.
class Ledger {
 public:
  explicit Ledger(const Store& store);

  /// The last sighting of the same repository; null for one that is new.
  const Sighting* last_like(const Sighting& sighting) const;
  void note(const std::vector<Sighting>& sightings);
  /// Notes that every repository but these has gone out of sight.
  void note_all_but(const std::vector<Sighting>& found);

  /// When the last sweep looked, if it got through all repositories.
  std::optional<Timestamp> last_whole_look() const { return m_last_whole_look; }
  /// Stands for all that decided which repositories that sweep looked for.
  const std::string& last_scope() const { return m_last_scope; }
  /// Call these around the taking in, so that a sweep which is killed in between leaves no whole look.
  void begin_look();
  void end_look(Timestamp time, const std::string& scope);

 private:
  State m_sweep;
  State m_repositories;
  std::map<std::string, Sighting> m_sightings;
  std::optional<Timestamp> m_last_whole_look;
  std::string m_last_scope;
};

}  // namespace twinprint
