#include "hook/hook_folder.hpp"

#include <algorithm>
#include <array>
#include <system_error>

#include "core/util/error.hpp"
#include "core/util/process.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

constexpr int k_key_is_not_set = 1;

/// Git itself is asked, as the setting may come from an include, the user's file or the system's.
fs::path configured_hooks_path(const fs::path& git_folder) {
  // An explicit --git-dir also reads the settings of a repository that another user owns.
  const ProcessResult result = run_process(
      {.arguments = {"git", "--git-dir", git_folder, "config", "--null", "--path", "--get", "core.hooksPath"}});
  if (result.exit_code != 0 && result.exit_code != k_key_is_not_set) {
    throw Error("git cannot read the settings of {}: {}", git_folder.string(), result.err);
  }
  return result.exit_code == 0 ? result.out.substr(0, result.out.find('\0')) : "hooks";
}

}  // namespace

HookFolder shared_hook_folder(const fs::path& path) {
  fs::path resolved = fs::weakly_canonical(fs::absolute(path));
  if (!resolved.has_filename()) {
    resolved = resolved.parent_path();
  }
  // Gitea and Forgejo write pre-receive anew from time to time, and keep their own step beside those of others.
  const bool dispatched = std::ranges::any_of(std::array{"gitea", "forgejo"}, [&](const char* name) {
    std::error_code no_folder;
    return fs::exists(resolved / "pre-receive.d" / name, no_folder);
  });
  return {.path = resolved, .shared = true, .dispatched = dispatched};
}

HookFolder hook_folder_of(const fs::path& repository) try {
  // Its hooks would run in a folder that fits no pattern of the course, and so check nothing.
  if (fs::is_regular_file(repository / ".git")) {
    throw Error("{} keeps its Git folder elsewhere. Have students push to a bare repository, or only sweep this one.",
                repository.string());
  }
  const fs::path git_folder = fs::canonical(fs::is_directory(repository / ".git") ? repository / ".git" : repository);
  // A relative path starts where Git runs the hooks of a push: in the Git folder.
  HookFolder folder = shared_hook_folder(git_folder / configured_hooks_path(git_folder));
  folder.shared = folder.path.parent_path() != git_folder;
  return folder;
} catch (const fs::filesystem_error& error) {
  throw Error("cannot look into {}: {}. Run this as the user who owns the repositories.", repository.string(),
              error.code().message());
}

}  // namespace twinprint
