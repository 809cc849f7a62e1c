#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

struct CsvRow {
  std::size_t line = 0;            ///< Where it starts, from 1.
  std::vector<std::string> cells;  ///< Trimmed, and without the empty ones at the end.
  bool open_quote = false;         ///< A quote in it is never closed, so it swallowed the rest of the text.
};

/// The rows that are not blank. `text` has LF line ends.
/// Boost.Tokenizer does not serve: it escapes a quote with a backslash, where spreadsheets double it.
std::vector<CsvRow> split_csv(std::string_view text, char separator);

}  // namespace twinprint
