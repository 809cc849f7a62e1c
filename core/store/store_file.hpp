#pragma once

#include <filesystem>
#include <functional>

namespace twinprint {

/// Has `fill` write a database into an empty private file, and then gives it the name `file`, so that nobody sees it
/// half made. Missing folders are made private too. False, and no change, if `file` exists. Throws Error.
bool publish_store_file(const std::filesystem::path& file,
                        const std::function<void(const std::filesystem::path& draft)>& fill);

/// Makes an empty store unless the file exists. Throws Error.
void create_store_file(const std::filesystem::path& file);

/// Throws Error unless the file exists and this user may write to it.
void require_writable_store(const std::filesystem::path& file);

}  // namespace twinprint
