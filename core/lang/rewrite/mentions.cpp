#include "core/lang/rewrite/names.hpp"

namespace twinprint::rewrite {
namespace {

/// Where assignment declares, blocks and loops are no scopes.
bool opens_scope(const Syntax& syntax, NodeId node) {
  const Role role = syntax.role(node);
  return is_one_of(role, Role::function, Role::closure, Role::type_definition) ||
         (!syntax.grammar(node).assignment_declares && (role == Role::block || is_loop(role)));
}

bool is_written(Access access) { return is_one_of(access, Access::assigned, Access::modified); }

/// What happens to a child of a node that is written.
Access access_within_target(Role parent, Slot slot, Access access) {
  switch (parent) {
    case Role::member_access:
      return slot == Slot::object ? Access::modified : access;
    case Role::subscript:
      return slot == Slot::object ? Access::modified : Access::read;
    case Role::unary:
    case Role::unwrap:
      return Access::modified;
    case Role::call:
    case Role::binary:
      return Access::read;
    default:
      return slot == Slot::type ? Access::read : access;
  }
}

/// A member's name is declared only as in `function table.member()`.
bool declares_its_name(const Syntax& syntax, Role role, const Mention& mention) {
  const bool names_definition = is_definition(syntax.role(mention.declarer)) && !mention.in_pattern;
  return (role != Role::member_access || names_definition) && !is_written(mention.access);
}

}  // namespace

std::vector<Mention> classify_mentions(const Syntax& syntax) {
  std::vector<Mention> mentions(syntax.size());
  for (NodeId parent = 0; parent < syntax.size(); ++parent) {
    if (syntax.children(parent).empty()) {
      continue;
    }
    const Mention above = mentions[parent];
    const Role role = syntax.role(parent);
    const NodeId scope = opens_scope(syntax, parent) ? parent : above.scope;
    // What is declared but has no name of its own is a pattern, such as `(a, b)`: all the names in it are declared.
    const bool is_pattern = above.declarer != k_none && syntax.child(parent, Slot::name) == k_none;
    const bool has_several_targets = role == Role::other && syntax.inner(parent) == parent;
    for (const NodeId child : syntax.children(parent)) {
      const Slot slot = syntax[child].slot;
      Mention& mention = mentions[child];
      mention.scope = scope;
      mention.in_import = above.in_import || syntax.role(child) == Role::import;
      if (slot == Slot::name && declares_its_name(syntax, role, above)) {
        mention.declarer = above.declarer != k_none && role != Role::parameter ? above.declarer : parent;
        mention.in_pattern = above.in_pattern;
      } else if (is_pattern && !is_one_of(slot, Slot::type, Slot::value, Slot::condition, Slot::body) &&
                 !is_one_of(syntax.role(child), Role::type, Role::modifier)) {
        mention.declarer = above.declarer;
        mention.in_pattern = above.in_pattern || has_several_targets;
      } else if (role == Role::increment || (role == Role::assignment && slot == Slot::left)) {
        mention.access = Access::assigned;
      } else if (is_written(above.access)) {
        mention.access = access_within_target(role, slot, above.access);
        mention.in_pattern = above.in_pattern || has_several_targets;
      }
      if (mention.declarer != k_none) {
        mention.access = Access::declared;
      }
    }
  }
  return mentions;
}

}  // namespace twinprint::rewrite
