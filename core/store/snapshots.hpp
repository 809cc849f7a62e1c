#pragma once

#include <cstdint>

#include "core/model/snapshot.hpp"

namespace twinprint {

class Connection;
class Staging;

// The tables of a push's files and skipped items. Equal snapshots are kept once; their origins are not kept here.

/// Writes a snapshot and those of its documents that `staging` holds, and gives its id.
/// Throws Error if another of its documents is not in the store.
std::int64_t write_snapshot(Connection& connection, const Snapshot& snapshot, const Staging& staging);

/// The id of an equal snapshot; 0 if there is none.
std::int64_t find_snapshot(Connection& connection, const Snapshot& snapshot);

/// Without its origin; empty for the id 0.
Snapshot read_snapshot(Connection& connection, std::int64_t id);

}  // namespace twinprint
