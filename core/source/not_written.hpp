#pragma once

#include <optional>
#include <string_view>

namespace twinprint {

// Tells what students hand in but did not write. Each answer says what the thing is, such as "build output".

/// `under_source_root`: inside `src` or the like, where "build" and "target" are ordinary package names.
std::optional<std::string_view> foreign_folder(std::string_view name, bool under_source_root);

std::optional<std::string_view> foreign_file(std::string_view name);

/// Whether an entry of a folder of submissions is hidden or a system's leftover, and so nobody's work.
bool is_clutter(std::string_view name);

/// Judges by a generator's notice at the top, or by the line lengths of scripts and style sheets.
std::optional<std::string_view> generated_content(std::string_view name, std::string_view bytes);

}  // namespace twinprint
