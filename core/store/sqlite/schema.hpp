#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>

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

/// Has `fill` write a database into an empty private file, and then gives it the name `file`, so that nobody sees it
/// half made. Missing folders are made private too. False, and no change, if `file` exists. Throws Error.
bool publish_store_file(const std::filesystem::path& file,
                        const std::function<void(const std::filesystem::path& draft)>& fill);

/// Makes an empty store unless the file exists. Throws Error.
void create_store_file(const std::filesystem::path& file);

/// Throws Error unless the file exists and this user may write to it.
void require_writable_store(const std::filesystem::path& file);

}  // namespace twinprint
