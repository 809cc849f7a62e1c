#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/intake/entries.hpp"
#include "core/model/snapshot.hpp"

namespace twinprint {

/// An entry of a scan, and then what was read of it.
struct ReadEntry {
  Entry entry;
  Author author;
  std::vector<std::string> names;  ///< Of the people behind it, as far as the platform and the roster tell.
  std::vector<std::shared_ptr<const Snapshot>> versions;
  std::filesystem::path archive;  ///< The one of the request that it is from, if any.

  bool has_source() const;
};

/// Sets who is behind each entry, so that nobody is paired with a team mate or with their own archived work, and drops
/// the entries of staff. The students come first. `roster` may be empty. Gives what a reader must know of it.
std::vector<std::string> tell_whose_work(std::vector<ReadEntry>& items, const RosterLookup& roster);

}  // namespace twinprint
