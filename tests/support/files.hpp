#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

namespace twinprint::test {

/// Contents by relative path.
using Files = std::map<std::string, std::string>;

/// Writes the file, and the folders above it.
void write_file(const std::filesystem::path& path, std::string_view content);
void write_files(const std::filesystem::path& root, const Files& files);

/// A path in the checkout, such as "examples/course".
std::filesystem::path source_path(const std::filesystem::path& relative);
/// A program of this build, such as "twinprint".
std::string program_path(std::string_view name);

}  // namespace twinprint::test
