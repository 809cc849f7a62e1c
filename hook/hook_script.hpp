#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "config/course.hpp"

namespace twinprint {

/// The shell script that stands where Git looks for a hook. Git refuses a push whenever a hook fails, so the script
/// is what lets it in when twinprint-hook is missing, damaged or killed.
struct HookScript {
  std::string hook;  ///< "pre-receive" or "post-receive".
  std::filesystem::path program;
  /// The hook that was there before, which runs next; if relative, from the script's folder. Empty for none.
  std::filesystem::path earlier_hook;
  bool made_folder = false;  ///< Whether its folder was made for it.

  std::string text(const Course& course) const;
};

/// The course for which a script was written, as course_tag() gives it; none for a hook that is not twinprint's.
std::optional<std::string> course_of_script(std::string_view text);

/// HookScript::made_folder.
bool script_made_folder(std::string_view text);

/// The course's name, safe in a comment and in a file name.
std::string course_tag(const Course& course);

}  // namespace twinprint
