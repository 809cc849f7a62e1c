#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

struct Terminal {
  bool colour = false;
  std::size_t width = 120;  ///< In columns.
};

// These lay out text that has passed through log_text(). fmt's padding does not serve: it gives a combining mark a
// column, and cannot wrap.

/// East Asian characters take two columns, and combining marks none.
std::size_t columns_of(std::string_view text);
/// Adds spaces up to `columns`.
std::string padded(std::string_view text, std::size_t columns);
/// Cuts text into pieces of at most `columns`; always gives at least one.
std::vector<std::string_view> wrapped(std::string_view text, std::size_t columns);

/// The values are those of the terminal's escape codes.
enum class Emphasis : std::uint8_t { strong = 1, faint = 2, warning = 33 };

std::string emphasised(std::string_view text, Emphasis emphasis, const Terminal& terminal);

}  // namespace twinprint
