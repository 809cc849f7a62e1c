#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/detect/pairwise/blocks.hpp"
#include "core/lang/document.hpp"

namespace twinprint {

// Questions about a node, which is given by its index, answered from roles alone.

std::optional<std::uint32_t> child_in_slot(const Document& document, std::uint32_t parent, Slot slot);

/// The spelling of the function or method that a call names.
std::optional<std::uint32_t> called_name(const Document& document, std::uint32_t call);

/// Whether an `if` has a negated condition and a body that ends by jumping out.
bool leaves_early_unless(const Document& document, std::uint32_t branch);

/// The value that a declaration, declarator or assignment binds; null if it has none of its own.
const Node* bound_value(const Document& document, std::uint32_t binding);

// The meaning of a block.

enum class GraphNode : std::uint8_t {
  assignment,
  call,
  return_value,
  conditional,
  loop,
  guard_exit,
  error_handling,
  collection_operation,
  unwrap,
  parameter,
  literal,
};

enum class GraphEdge : std::uint8_t { control_flow, data_flow };

enum class DataFlow : std::uint8_t { define_and_use, define_only, use_only, parameter_use };

/// What a block does, without its names and values: a semantic graph and a behaviour signature.
struct Meaning {
  std::vector<std::uint32_t> nodes;  ///< GraphNodes, sorted.
  std::vector<std::uint8_t> edges;   ///< GraphEdges, in the order of the code.

  std::vector<std::uint8_t> control_flow;  ///< The Roles of branches, loops and jumps, in the order of the code.
  std::vector<std::uint32_t> data_flow;    ///< A DataFlow for each variable, sorted.
  std::vector<std::uint32_t> calls;        ///< The spellings of what it calls: a sorted set.
  std::vector<std::uint32_t> types;        ///< Hashes of its type annotations: a sorted set.
};

/// Reads a block from its nodes' roles. It passes over tokens that are not marked `own`; without marks, over none.
Meaning meaning_of(const Document& document, const Block& block, std::span<const TokenMark> marks = {});

/// From 0 to 1.
double meaning_similarity(const Meaning& a, const Meaning& b);

/// A few hashes, some of which two similar meanings are likely to share (banded MinHash).
std::vector<std::uint64_t> sketch_of(const Meaning& meaning);

}  // namespace twinprint
