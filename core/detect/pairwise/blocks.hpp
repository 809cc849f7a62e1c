#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/matching/side_text.hpp"

namespace twinprint {

/// A function, method or closure, or the code between two of them, such as a script's own statements.
struct Block {
  TokenSpan span;
  Stretch nodes;  ///< Those that start in it.
  bool is_function = false;
};

/// The blocks of at least `min_tokens`, an outer one before those inside it. Without a grammar the file is one.
std::vector<Block> blocks_of(const Document& document, std::uint32_t file, std::uint32_t min_tokens);

/// A block of a submission, as the detectors that compare blocks need it.
struct PlacedBlock {
  Block block;
  Stretch codes;  ///< In the SideText.
  std::uint32_t own_codes = 0;
  std::uint32_t lines = 0;
  std::vector<std::uint64_t> keys;  ///< Left to the detector: hashes that similar blocks are likely to share.
};

/// The blocks of every file that have `min_tokens` of the author's own. `text` has a code for a token.
std::vector<PlacedBlock> place_blocks(const SideText& text, std::uint32_t min_tokens);

/// The parts of a stretch that its blocked codes leave.
std::vector<Stretch> own_stretches(const SideText& text, Stretch stretch);

}  // namespace twinprint
