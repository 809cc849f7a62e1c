#pragma once

#include <filesystem>

namespace twinprint {

/// A folder in which a server looks for hooks.
struct HookFolder {
  std::filesystem::path path;  ///< Absolute, without symbolic links.
  bool shared = false;         ///< It serves more than one repository.
  bool dispatched = false;     ///< The server runs every file in its `pre-receive.d`, as GitLab and Gitea do.
};

/// A folder that serves many repositories, such as gitolite's `hooks/common`.
HookFolder shared_hook_folder(const std::filesystem::path& path);

/// The folder that Git uses for a push to this repository: its own, or the one that core.hooksPath names.
/// Throws Error when Git cannot read the repository, or when its .git is a file.
HookFolder hook_folder_of(const std::filesystem::path& repository);

}  // namespace twinprint
