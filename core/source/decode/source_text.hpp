#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace twinprint {

/// Where a notebook's code cell begins in the joined text.
struct CellStart {
  std::uint32_t cell = 0;  ///< From 1, counting every cell of the notebook.
  std::uint32_t line = 0;  ///< From 1.

  bool operator==(const CellStart&) const = default;
};

/// A file's text after decoding: valid UTF-8 with LF line ends, and the original's lines and columns.
struct SourceText {
  std::string text;
  std::vector<CellStart> cells;  ///< Empty unless the file is a notebook.

  bool operator==(const SourceText&) const = default;
};

}  // namespace twinprint
