#pragma once

#include <span>
#include <string>

#include "cli/manual/outline.hpp"

namespace twinprint {

/// docs/commands.md.
std::string reference_page(std::span<const CommandOutline> programs);

/// Such as "twinprint-review-show".
std::string man_page_name(const CommandOutline& command);
std::string man_page(const CommandOutline& command);

std::string bash_completion(const CommandOutline& program);
std::string zsh_completion(const CommandOutline& program);

}  // namespace twinprint
