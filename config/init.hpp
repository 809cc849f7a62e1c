#pragma once

#include <filesystem>

namespace twinprint {

/// Writes a commented course file, and the folders above it. Throws Error if there is anything at that path.
void write_example_course(const std::filesystem::path& file);

}  // namespace twinprint
