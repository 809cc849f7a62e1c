#pragma once

#include <optional>
#include <string_view>

namespace twinprint {

/// What a file or folder is, if version control, an editor or a system keeps it. Nothing in it is ever read unasked.
std::optional<std::string_view> clutter_named(std::string_view lower_name, bool is_folder);

/// Whether an entry of a folder of submissions is hidden or a system's leftover, and so nobody's work.
bool is_clutter(std::string_view name);

}  // namespace twinprint
