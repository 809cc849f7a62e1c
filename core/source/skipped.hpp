#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// Something that was not compared, and why.
struct Skipped {
  enum class Reason {
    excluded,    ///< By a pattern, or by its name: dependencies, build output, editors' files.
    not_source,  ///< Binary, data or prose.
    not_held,    ///< A symbolic link, submodule or LFS pointer.
    empty,
    unreadable,
    over_limit,
    generated,  ///< Its content looks generated or minified.
  };

  std::string path;  ///< Within the submission; empty for the submission as a whole.
  Reason reason = Reason::unreadable;
  std::string message;    ///< The cause and, where there is one, the remedy.
  bool borrowed = false;  ///< It is taken for code that nobody in the class wrote: a library, or a tool's output.

  bool operator==(const Skipped&) const = default;
};

/// The enumerator's name, as outputs and stores spell it.
std::string_view reason_name(Skipped::Reason reason);
std::optional<Skipped::Reason> reason_named(std::string_view name);

/// Whether a student's own code may have gone unchecked, so that staff should be told without having to ask.
bool needs_attention(const Skipped& skipped);

}  // namespace twinprint
