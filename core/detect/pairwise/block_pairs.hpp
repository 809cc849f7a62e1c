#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/detect/pairwise/blocks.hpp"

namespace twinprint {

/// A submission's text and its blocks.
struct BlockText {
  SideText text;
  std::vector<PlacedBlock> blocks;
};

struct BlockPair {
  std::uint32_t a = 0;  ///< An index into the side's blocks.
  std::uint32_t b = 0;
  double similarity = 0;
};

struct BlockScorer {
  std::uint32_t min_lines = 0;  ///< Of the longer block: joining the lines of a copy must not hide it.
  /// How similar two blocks are, or none if they are no clones.
  std::function<std::optional<double>(std::uint32_t a, std::uint32_t b)> similarity;
};

// Few blocks are all judged against each other. Of many, each meets only those that it shares the most keys with.

/// Pairs each block with its best clone on the other side, best first. Leaves out a pair if better ones cover both.
std::vector<BlockPair> pair_blocks(const BlockText& a, const BlockText& b, const BlockScorer& scorer);

/// Pairs each block with its best clone among those that end before it.
std::vector<BlockPair> pair_repeated_blocks(const BlockText& side, const BlockScorer& scorer);

/// The score and metrics of paired blocks, without matches. A token counts by the similarity of its block.
/// Beside a pair, equal blocks that are too short to be clones count too.
Comparison score_block_pairs(const BlockText& a, const BlockText& b, const std::vector<BlockPair>& pairs);

}  // namespace twinprint
