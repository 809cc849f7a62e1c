#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "config/course.hpp"

namespace twinprint {

// What twinprint writes is private to the user who runs it, so a forgotten `sudo -u` would lock the daemon out of its
// own store.

/// If this process is root's and the folder is another user's, that user's name.
std::optional<std::string> owner_beside_root(const std::filesystem::path& folder);

/// Throws Error if the store's folder has such an owner. Call it before making any file there.
void require_store_owner(const Course& course);

}  // namespace twinprint
