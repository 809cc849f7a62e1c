#include "core/util/csv.hpp"

#include <utility>

#include "core/util/spaces.hpp"

namespace twinprint {

std::vector<CsvRow> split_csv(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  std::size_t line = 1;
  CsvRow row{.line = line};
  std::string cell;
  const auto end_cell = [&] {
    row.cells.emplace_back(trim_spaces(cell));
    cell.clear();
  };
  const auto end_row = [&] {
    end_cell();
    while (!row.cells.empty() && row.cells.back().empty()) {
      row.cells.pop_back();
    }
    if (!row.cells.empty() || row.open_quote) {
      rows.push_back(std::move(row));
    }
    row = {.line = line};
  };

  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    line += letter == '\n' ? 1 : 0;
    if (row.open_quote && text.substr(at).starts_with("\"\"")) {
      cell += text[++at];
    } else if (letter == '"' && (row.open_quote || trim_spaces(cell).empty())) {
      row.open_quote = !row.open_quote;
    } else if (letter == separator && !row.open_quote) {
      end_cell();
    } else if (letter == '\n' && !row.open_quote) {
      end_row();
    } else {
      cell += letter;
    }
  }
  end_row();
  return rows;
}

}  // namespace twinprint
