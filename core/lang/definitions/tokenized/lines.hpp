#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "core/util/text.hpp"

namespace twinprint {

// Looking around an offset in a text, for the functions of forms.hpp.

inline bool is_in_first_column(std::string_view text, std::size_t at) { return at == 0 || text[at - 1] == '\n'; }

/// The last byte before `at` that is no space or tab; a line feed at the start of the text.
inline char byte_before_spaces(std::string_view text, std::size_t at) {
  const std::size_t last = text.substr(0, at).find_last_not_of(" \t");
  return last == std::string_view::npos ? '\n' : text[last];
}

inline bool is_first_in_line(std::string_view text, std::size_t at) { return byte_before_spaces(text, at) == '\n'; }

/// Whether only spaces follow in the line, from `at` on.
inline bool is_at_line_end(std::string_view text, std::size_t at) {
  const std::size_t next = text.find_first_not_of(" \t", at);
  return next == std::string_view::npos || text[next] == '\n';
}

inline std::size_t length_of_line(std::string_view text, std::size_t at) {
  return std::min(text.find('\n', at), text.size()) - at;
}

/// From `at` to the end of the first `closer` from `from` on, or to the end of the text.
inline std::size_t length_through(std::string_view text, std::size_t at, std::size_t from, std::string_view closer) {
  const std::size_t found = text.find(closer, from);
  return (found == std::string_view::npos ? text.size() : found + closer.size()) - at;
}

/// A line feed past the end.
inline char byte_at(std::string_view text, std::size_t at) { return at < text.size() ? text[at] : '\n'; }

/// Whether that whole word stands there, in any case.
inline bool is_word_at(std::string_view text, std::size_t at, std::string_view lower_word) {
  return std::ranges::equal(text.substr(at, lower_word.size()), lower_word, {}, lower_byte) &&
         !is_word_byte(byte_at(text, at + lower_word.size()));
}

}  // namespace twinprint
