#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

// Paths within a submission are bytes, relative, with '/' between their parts.

/// The last part of a path.
std::string_view base_name(std::string_view path);

/// The parts of a path, without empty ones.
std::vector<std::string_view> path_parts(std::string_view path);

/// Either side may be empty.
std::string join_path(std::string_view folder, std::string_view name);

}  // namespace twinprint
