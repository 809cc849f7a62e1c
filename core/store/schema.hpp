#pragma once

#include <cstdint>

namespace twinprint {

class Connection;

/// The format that this release writes.
std::int64_t store_format();

/// Gives an empty file the tables of the current format.
void create_schema(Connection& connection);

/// The format of a store. Throws Error for a file that is no store, or that a newer release wrote.
std::int64_t checked_format(Connection& connection);

/// Brings a store to the current format, all the way or not at all. Throws as checked_format() does.
void migrate(Connection& connection);

}  // namespace twinprint
