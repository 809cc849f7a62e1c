#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "config/course.hpp"
#include "hook/hook_folder.hpp"

namespace twinprint {

/// twinprint-hook, which lies beside the running program.
std::filesystem::path hook_program();

/// Puts pre-receive and post-receive into a folder. Hooks that are there keep running, after these.
/// Returns whether anything changed. Throws Error.
bool install_hooks(const Course& course, const HookFolder& folder, const std::filesystem::path& program);

/// Leaves the folder as install_hooks() found it. Returns whether anything changed. Throws Error.
bool uninstall_hooks(const Course& course, const HookFolder& folder);

struct HookState {
  enum class Kind : std::uint8_t {
    installed,
    missing,
    outdated,  ///< Written for other settings or another place of the program.
    broken,    ///< Git would not run them, or their program is gone.
  };

  Kind kind = Kind::missing;
  std::string message;  ///< The cause and the remedy; empty when installed.
};

/// Whether a push to the repository would be checked.
HookState hook_state(const Course& course, const std::filesystem::path& repository,
                     const std::filesystem::path& program);

}  // namespace twinprint
