#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/util/process.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

/// A call of the real git that ignores the machine's configuration and has a fixed author.
Command git_command(const std::filesystem::path& directory, std::vector<std::string> arguments);

/// Runs git with `input` and returns its output unchanged. Throws if git fails.
std::string git_with_input(const std::filesystem::path& directory, std::vector<std::string> arguments,
                           std::string input);

/// The same without input, and without the output's last line feed.
std::string git(const std::filesystem::path& directory, std::vector<std::string> arguments);

/// Writes the files into a work tree, which is created if need be, commits everything and returns the commit id.
std::string commit_files(const std::filesystem::path& work_tree, const Files& files);

}  // namespace twinprint::test
