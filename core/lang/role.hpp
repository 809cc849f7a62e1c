#pragma once

#include <cstdint>

namespace twinprint {

// Stored documents hold these numbers, so a change to either list needs a new document_scheme().

/// What a syntax node is, in terms that all languages share. Each language maps its node names to these.
enum class Role : std::uint8_t {
  other,
  name,
  literal,
  comment,
  type,  ///< A type annotation, as a whole.
  import,
  modifier,         ///< An annotation, attribute or list of modifiers.
  type_definition,  ///< A class, struct, enum, interface or the like.
  function,         ///< Also a method, constructor or accessor.
  closure,
  parameter,
  block,
  statement,    ///< Wraps an expression that stands alone.
  declaration,  ///< Of one or more variables.
  declarator,   ///< One variable of a declaration.
  assignment,   ///< Plain or compound.
  increment,    ///< Also a decrement.
  binary,
  unary,
  parentheses,
  call,
  member_access,
  subscript,
  unwrap,  ///< Of an optional value.
  if_branch,
  switch_branch,
  guard,
  for_loop,  ///< With initialiser, condition and update.
  each_loop,
  while_loop,
  do_loop,
  try_block,
  return_jump,
  throw_jump,
  break_jump,
  continue_jump,
};

constexpr bool is_definition(Role role) { return role == Role::function || role == Role::type_definition; }
constexpr bool is_loop(Role role) { return role >= Role::for_loop && role <= Role::do_loop; }
constexpr bool is_jump(Role role) { return role >= Role::return_jump && role <= Role::continue_jump; }

/// What a node is to its parent.
enum class Slot : std::uint8_t {
  none,
  name,  ///< What is declared, or the member that is accessed.
  type,
  value,
  left,
  right,
  object,  ///< Whose member or element is accessed.
  callee,
  arguments,
  initialiser,
  condition,
  update,
  body,
  alternative,
};

/// Whether it is one of the parts of a branch or a loop.
constexpr bool is_control_part(Slot slot) { return slot >= Slot::initialiser && slot <= Slot::alternative; }

}  // namespace twinprint
