#pragma once

#include <optional>
#include <string_view>

#include "core/source/borrowed/borrowing.hpp"

namespace twinprint {

/// Whether a source file is a library, a generator's untouched template, generated or minified.
std::optional<Borrowing> borrowed_by_content(std::string_view path, std::string_view bytes);

}  // namespace twinprint
