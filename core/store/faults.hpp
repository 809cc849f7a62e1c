#pragma once

#include <filesystem>
#include <string_view>

#include "core/util/error.hpp"

namespace twinprint {

// What the user is told about a store that cannot be used.

Error damaged_store(const std::filesystem::path& file, std::string_view detail);
Error read_only_store(const std::filesystem::path& file);

/// For a result code of SQLite, with its message and the `errno` behind it.
Error store_fault(const std::filesystem::path& file, int result, std::string_view message, int system_error);

}  // namespace twinprint
