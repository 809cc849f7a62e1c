#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

// A pattern is a name or a path that holds `{student}` or `{team}`, once or more, for one and the same name.

/// Where the first of those stands; npos for none.
std::size_t find_placeholder(std::string_view pattern);

/// The pattern with `name` in each place.
std::string fill_pattern(std::string_view pattern, std::string_view name);

enum class LetterCase : bool { exact, any };

/// The name that makes `text` of the pattern, spelt as in `text`. It is never empty and holds no slash.
std::optional<std::string> match_pattern(std::string_view pattern, std::string_view text, LetterCase letter_case);

/// Whether Git would read `location` as a URL, "user@host:path" included, and not as a path.
bool is_url(std::string_view location);

/// The last `count` parts of a path or URL, or all if it has fewer, without a closing ".git" or slash.
std::string_view name_tail(std::string_view location, std::size_t count);

/// How many parts the slashes divide a name into.
std::size_t count_parts(std::string_view name);

}  // namespace twinprint
