#pragma once

#include <map>
#include <optional>
#include <string>

#include "core/store/store.hpp"

namespace twinprint {

/// How a student's repository stood when a sweep last came to it.
struct Sighting {
  std::string stamp;     ///< Of its refs; empty if that sweep could not take in all of it.
  std::string deadline;  ///< The deadline that had passed when it was last read; empty if none had.
  bool is_empty = false;
};

/// What earlier sweeps of an assignment saw, kept in its store. Only one sweep at a time may use it.
class Ledger {
 public:
  explicit Ledger(const Store& store);

  /// Null for a student who is new.
  const Sighting* sighting(const std::string& student) const;
  void note(const std::map<std::string, Sighting>& sightings);

  /// When the last sweep looked, if it got through all repositories.
  std::optional<Timestamp> last_whole_look() const { return m_last_whole_look; }
  /// Call these around the taking in, so that a sweep which is killed in between leaves no whole look.
  void begin_look();
  void end_look(Timestamp time);

 private:
  State m_sweep;
  State m_repositories;
  std::map<std::string, Sighting> m_sightings;
  std::optional<Timestamp> m_last_whole_look;
};

}  // namespace twinprint
