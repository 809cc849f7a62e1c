#pragma once

#include <filesystem>
#include <optional>

namespace twinprint {

/// The folder with HEAD: `path` itself, its .git folder, or where its .git file points. None if there is none.
std::optional<std::filesystem::path> find_git_folder(const std::filesystem::path& path);

/// The folder with the objects and the config. Only for a linked work tree is it another than `git_folder`.
std::filesystem::path common_folder(const std::filesystem::path& git_folder);

struct RepositoryFormat {
  bool sha256 = false;
  bool reftable = false;
};

/// Reads the two keys that matter from the config. As in Git, files that it includes have no say in them.
RepositoryFormat repository_format(const std::filesystem::path& git_folder);

}  // namespace twinprint
