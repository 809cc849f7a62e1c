#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

/// A block of code in R Markdown, Quarto or Sweave.
struct Chunk {
  std::string engine;  ///< Such as "r" or "python", in lower case; empty if none is named.
  /// Offsets of its lines in the text, without the fences.
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// In order. A chunk that is never closed ends at the next one, or with the text.
std::vector<Chunk> find_chunks(std::string_view text);

/// The text with all lines emptied but those of these chunks, so that lines and columns stay the file's own.
std::string code_of_chunks(std::string_view text, const std::vector<Chunk>& chunks);

}  // namespace twinprint
