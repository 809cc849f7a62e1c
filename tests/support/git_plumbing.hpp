#pragma once

#include <filesystem>
#include <string>

#include <fmt/core.h>

#include "tests/support/git.hpp"

namespace twinprint::test {

/// Adds a commit to HEAD whose folder "a" names a million files with seven objects, and returns its id.
inline std::string commit_million_paths(const std::filesystem::path& repository) {
  constexpr int levels = 6;
  constexpr int width = 10;
  const auto id_from = [&](std::vector<std::string> arguments, std::string input) {
    const std::string line = git_with_input(repository, std::move(arguments), std::move(input));
    return line.substr(0, line.size() - 1);
  };
  std::string child = "100644 blob " + id_from({"hash-object", "-w", "--stdin"}, "int x;\n");
  for (int level = 0; level < levels; ++level) {
    std::string listing;
    for (int number = 0; number < width; ++number) {
      listing += fmt::format("{}\t{}.c\n", child, number);
    }
    child = "040000 tree " + id_from({"mktree"}, listing);
  }
  const std::string root = id_from({"mktree"}, git(repository, {"ls-tree", "HEAD"}) + "\n" + child + "\ta\n");
  std::string commit = git(repository, {"commit-tree", root, "-p", "HEAD", "-m", "Many"});
  git(repository, {"update-ref", "HEAD", commit});
  return commit;
}

}  // namespace twinprint::test
