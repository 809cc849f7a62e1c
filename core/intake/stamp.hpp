#pragma once

#include <filesystem>
#include <string>

#include "core/source/read_options.hpp"

namespace twinprint {

// A stamp is made of files' names, sizes and times, so that a change is noticed without reading anything.
// Take it before reading what it stands for. It is empty for what is not there or cannot be looked at.

/// Changes when a ref of the repository does.
std::string refs_stamp(const std::filesystem::path& repository);

/// Changes when the file, or anything in the folder, does. Of a Git folder only the refs count.
std::string content_stamp(const std::filesystem::path& path);

/// Changes when other files would be read.
std::string options_stamp(const ReadOptions& options);

}  // namespace twinprint
