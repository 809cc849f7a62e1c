#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// Whether `name` is one of `names`, which have spaces between them. In each, one `*` may stand for any text.
bool is_listed(std::string_view names, std::string_view name);

/// The folder in which a path ends with `ending`, with its last '/'. Between the slashes of `ending` stand lists as
/// is_listed() takes them. None if the path ends otherwise.
std::optional<std::string_view> folder_before(std::string_view path, std::string_view ending);

/// Whether the folders below one of this name are packages, which students name as they like.
bool is_source_root(std::string_view lower_name);

/// The path without the folders that lie under a source root: "src/Stock.java" for "src/shop/vendor/Stock.java".
std::string without_packages(std::string_view path);

}  // namespace twinprint
