#pragma once

#include <cstdint>
#include <vector>

#include "core/lang/rewrite/syntax.hpp"

namespace twinprint::rewrite {

using VariableId = std::uint32_t;

/// What one mention does to its variable.
enum class Access : std::uint8_t {
  read,
  declared,
  assigned,
  modified,  ///< An element or a member of it is assigned.
  lent,      ///< Handed over to be written, as in `&x` and `cin >> x`.
};

/// What a name stands for. Locals follow their scopes. Types are not known, so all the fields, globals, functions and
/// types of one spelling are a single variable.
struct Variable {
  bool local = false;
  bool declared = false;
  bool pinned = false;     ///< It may be read or written in ways that cannot be seen, as a parameter may.
  bool in_markup = false;  ///< The markup around its code names it, as `onclick="start()"` does.
};

/// Resolves every name of a document.
struct Names {
  explicit Names(const Syntax& syntax);

  std::vector<Variable> variables;
  // By token.
  std::vector<VariableId> variable_of;  ///< k_none for all but names, and for those in imports.
  std::vector<Access> access_of;
  std::vector<bool> external;  ///< Whether it is a name that the file never declares.
};

/// The name at the end of a node's chain of Slot::name children, such as `p` in `*p[3]`; k_none for a pattern.
TokenId declared_name(const Syntax& syntax, NodeId node);

/// What the place of a node says about the names in it.
struct Mention {
  NodeId scope = 0;
  NodeId declarer = k_none;  ///< The node that declares these names, if one does.
  Access access = Access::read;
  bool in_pattern = false;  ///< It is declared or assigned along with others.
  bool in_import = false;
};

/// One for each node.
std::vector<Mention> classify_mentions(const Syntax& syntax);

}  // namespace twinprint::rewrite
