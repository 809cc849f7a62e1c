#pragma once

#include <string>

namespace twinprint {

/// Something that was not compared, and why.
struct Skipped {
  enum class Reason {
    excluded,    ///< By a pattern, or by default: dependencies, build output, generated or minified code.
    not_source,  ///< Binary, data or prose.
    not_held,    ///< A symbolic link, submodule or LFS pointer.
    empty,
    unreadable,
    over_limit,
  };

  std::string path;  ///< Within the submission; empty for the submission as a whole.
  Reason reason = Reason::unreadable;
  std::string message;  ///< The cause and, where there is one, the remedy.

  bool operator==(const Skipped&) const = default;
};

}  // namespace twinprint
