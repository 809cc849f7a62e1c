#pragma once

#include <optional>
#include <string_view>

#include "core/source/borrowed/borrowing.hpp"

namespace twinprint {

/// `under_source_root`: inside `src` or the like, where "vendor" and "target" are ordinary package names.
std::optional<Borrowing> borrowed_by_folder_name(std::string_view lower_name, bool under_source_root);

std::optional<Borrowing> borrowed_by_file_name(std::string_view lower_name);

}  // namespace twinprint
