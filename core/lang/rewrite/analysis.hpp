#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/lang/rewrite/names.hpp"
#include "core/lang/rewrite/stores.hpp"
#include "core/lang/rewrite/syntax.hpp"

namespace twinprint::rewrite {

/// All that is known about a document before it is rewritten. Each member is worked out from those above it.
/// It need not be sound as a compiler's must: what matters is that a text and its disguise get the same answers.
struct Analysis {
  explicit Analysis(const Document& document);

  struct NodeFacts {
    std::uint32_t first_store = k_none;  ///< Of a statement that has any.
    NodeId replacement = k_none;         ///< The value that takes the place of a name.
    bool acts = false;                   ///< The node itself calls, assigns, jumps or does input or output.
    bool has_effect = false;             ///< It acts, or one within it does.
    bool has_jump = false;
    bool dead = false;
    bool omitted = false;  ///< A store that need not be written: its value is inlined, or soon replaced.
  };

  bool is_dead(NodeId node) const { return node == k_none || facts[node].dead; }
  bool has_effect(NodeId node) const { return node != k_none && facts[node].has_effect; }
  std::span<const Store> stores_of(NodeId statement) const;
  VariableId variable_of(const Store& store) const {
    return store.name == k_none ? k_none : names.variable_of[store.name];
  }
  /// The value of a condition that is a literal or a constant; after `unless` or `until`, its opposite.
  std::optional<bool> truth_of(NodeId condition) const;
  /// Whether a declaration has one of the keywords before its first variable.
  bool is_declared_with(const Store& store, std::initializer_list<std::uint32_t> keywords) const;

  Syntax syntax;
  Names names;
  std::vector<Store> stores;
  std::vector<NodeFacts> facts;
  bool has_entry_point = false;
  std::vector<std::uint32_t> constant_stores;  ///< By variable: the store of the literal that it always holds.
};

/// Whether a function is where a program starts.
bool is_main(const Syntax& syntax, NodeId node);

// The last steps of the analysis, in their order. They lie in inlining.cpp and dead_code.cpp.

/// Fills `constant_stores`.
void find_constants(Analysis& analysis);
/// Marks as dead what follows a jump or lies in a branch that is never taken.
void mark_unreachable(Analysis& analysis);
/// Marks as dead what no effect of the program needs.
void mark_useless(Analysis& analysis);
/// Gives a replacement to each use of a constant, and of a variable that is set once and read once.
void inline_variables(Analysis& analysis);

/// For each node, whether it lies in a function or type that the entry point never reaches by name.
/// All false for a file without an entry point.
std::vector<bool> find_unused(const Analysis& analysis);

}  // namespace twinprint::rewrite
