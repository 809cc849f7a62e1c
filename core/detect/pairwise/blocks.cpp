#include "core/detect/pairwise/blocks.hpp"

#include <cstddef>

#include "core/detect/matching/coverage.hpp"

namespace twinprint {
namespace {

/// Functions inside more than this many others are no blocks of their own, so that no token is in many.
constexpr std::size_t k_deepest_block = 4;

}  // namespace

std::vector<Block> blocks_of(const Document& document, std::uint32_t file, std::uint32_t min_tokens) {
  std::vector<Block> blocks;
  const auto add = [&](const Block& block) {
    if (block.span.end >= block.span.first + min_tokens) {
      blocks.push_back(block);
    }
  };
  const auto node_count = static_cast<std::uint32_t>(document.nodes.size());
  std::uint32_t loose_token = 0;
  std::uint32_t loose_node = 0;
  std::vector<std::uint32_t> enclosing_ends;
  for (std::uint32_t index = 0; index < node_count; ++index) {
    const Node& node = document.nodes[index];
    if (node.role != Role::function && node.role != Role::closure) {
      continue;
    }
    while (!enclosing_ends.empty() && enclosing_ends.back() <= index) {
      enclosing_ends.pop_back();
    }
    if (enclosing_ends.empty()) {
      // A script with a small lambda in it is still one piece.
      if (node.role == Role::closure && node.end_token < node.first_token + min_tokens) {
        continue;
      }
      add({{file, loose_token, node.first_token}, {loose_node, index}});
      loose_token = node.end_token;
      loose_node = node.end_node;
    }
    if (enclosing_ends.size() <= k_deepest_block) {
      add({{file, node.first_token, node.end_token}, {index, node.end_node}, true});
    }
    enclosing_ends.push_back(node.end_node);
  }
  add({{file, loose_token, static_cast<std::uint32_t>(document.tokens.size())}, {loose_node, node_count}});
  return blocks;
}

std::vector<PlacedBlock> place_blocks(const SideText& text, std::uint32_t min_tokens) {
  std::vector<PlacedBlock> placed;
  for (std::uint32_t file = 0; file < text.files().size(); ++file) {
    for (const Block& block : blocks_of(*text.files()[file].document, file, min_tokens)) {
      const Stretch codes = text.stretch_of(block.span);
      if (const std::uint32_t own = count_open(text.codes_in(codes)); own >= min_tokens) {
        placed.push_back({.block = block, .codes = codes, .own_codes = own, .lines = text.lines_of(block.span)});
      }
    }
  }
  return placed;
}

std::vector<Stretch> own_stretches(const SideText& text, Stretch stretch) {
  std::vector<Stretch> parts;
  for (std::uint32_t position = stretch.first; position < stretch.end; ++position) {
    if (text.codes()[position] == k_blocked) {
      continue;
    }
    if (parts.empty() || parts.back().end != position) {
      parts.push_back({position, position});
    }
    ++parts.back().end;
  }
  return parts;
}

}  // namespace twinprint
