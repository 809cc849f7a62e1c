#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "config/course.hpp"
#include "hook/hook_folder.hpp"

namespace twinprint {

struct InstallOptions {
  bool undo = false;
  std::optional<HookFolder> folder;  ///< A server's own folder, in place of the course's repositories.
  std::filesystem::path program;
};

struct InstallSummary {
  std::size_t changed = 0;  ///< Repositories, or 1 for a server's folder.
  std::size_t unchanged = 0;
  std::vector<std::string> notes;
  std::vector<std::string> failures;  ///< One repository's failure does not stop the rest.
};

/// Installs or removes the hooks of all of a course's local repositories. Throws Error if the program is missing.
InstallSummary install_course_hooks(const Course& course, const InstallOptions& options);

}  // namespace twinprint
