#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace twinprint {

// Searching a file's text as `grep -w` would. A piece is a word of ASCII letters, digits and `_`, or any other byte
// that is not white space.

/// A hash of each word.
std::vector<std::uint64_t> word_keys(std::string_view text);

/// Whether `file` has `text` byte for byte, with no word of it as part of a longer one. Requires a text.
bool has_text_as_spelled(std::string_view file, std::string_view text);

/// Whether `file` has the pieces of `text` in a row. Requires a piece.
bool has_text_however_spaced(std::string_view file, std::string_view text);

}  // namespace twinprint
