#include "core/lang/document.hpp"

#include <algorithm>

#include "core/util/text.hpp"

namespace twinprint {

std::vector<std::uint32_t> find_line_starts(std::string_view text) {
  std::vector<std::uint32_t> starts = {0};
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
    starts.push_back(static_cast<std::uint32_t>(end + 1));
  }
  return starts;
}

std::uint32_t Document::line_of(std::uint32_t offset) const {
  return static_cast<std::uint32_t>(std::ranges::upper_bound(line_starts, offset) - line_starts.begin());
}

Position Document::position_of(std::uint32_t offset) const {
  Position position{.line = line_of(offset)};
  const std::uint32_t start = line_starts[position.line - 1];
  const std::string_view up_to_offset = std::string_view(source.text).substr(start, offset - start + 1);
  position.column = static_cast<std::uint32_t>(
      std::ranges::count_if(up_to_offset, [](char byte) { return !is_continuation_byte(byte); }));
  if (offset >= source.text.size()) {
    ++position.column;
  }
  const auto next_cell = std::ranges::upper_bound(source.cells, position.line, {}, &CellStart::line);
  if (next_cell != source.cells.begin()) {
    position.cell = std::prev(next_cell)->cell;
    position.line -= std::prev(next_cell)->line - 1;
  }
  return position;
}

}  // namespace twinprint
