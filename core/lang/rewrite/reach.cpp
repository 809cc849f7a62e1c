#include "core/lang/rewrite/analysis.hpp"
#include "core/lang/rewrite/graph.hpp"

namespace twinprint::rewrite {
namespace {

/// Whether a type's heading names another, whose methods it may then override.
bool has_supertype(const Syntax& syntax, NodeId type) {
  const NodeId body = syntax.child(type, Slot::body);
  const TokenId name = declared_name(syntax, type);
  if (body == k_none || name == k_none) {
    return true;
  }
  for (TokenId token = name + 1; token < syntax[body].first_token; ++token) {
    if (syntax.kind(token) == TokenKind::name) {
      return true;
    }
  }
  return false;
}

/// Whether the language or a library may call a definition that the file never names.
bool is_called_unseen(const Syntax& syntax, NodeId node, TokenId name, bool may_override) {
  const std::string_view text = syntax.document().text_of(syntax.document().tokens[name]);
  if (text.starts_with("__") || is_one_of(spelling_of(text), "toString"_sp, "ToString"_sp, "String"_sp, "equals"_sp,
                                          "Equals"_sp, "hashCode"_sp, "constructor"_sp, "init"_sp, "initialize"_sp)) {
    return true;
  }
  // It is put into a table or an object, as `function love.draw()` is.
  if (name > syntax[node].first_token && is_one_of(syntax.spelling(name - 1), "."_sp, ":"_sp)) {
    return true;
  }
  // Annotations and `export` come before the name, in the node itself or in one that wraps it.
  const NodeId parent = syntax.parent(node);
  const bool is_wrapped = syntax.role(parent) == Role::other && syntax.children(parent).back() == node &&
                          is_one_of(syntax.spelling(syntax[parent].first_token), "@"_sp, "export"_sp) && parent != 0;
  bool is_static = false;
  for (TokenId token = syntax[node].first_token; token < name; ++token) {
    if (is_one_of(syntax.spelling(token), "@"_sp, "override"_sp)) {
      return true;
    }
    is_static = is_static || is_one_of(syntax.spelling(token), "static"_sp, "private"_sp);
  }
  return is_wrapped || (may_override && !is_static && syntax.role(node) == Role::function);
}

}  // namespace

std::vector<bool> find_unused(const Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  const Names& names = analysis.names;
  std::vector<bool> unused(syntax.size());
  if (!analysis.has_entry_point) {
    return unused;
  }
  Graph reaches;  // Over the nodes, and then the variables.
  std::vector<NodeId> homes(syntax.size());
  std::vector<bool> may_override(syntax.size());
  for (NodeId node = 1; node < syntax.size(); ++node) {
    const NodeId outer = homes[syntax.parent(node)];
    homes[node] = is_definition(syntax.role(node)) ? node : outer;
    if (homes[node] != node) {
      continue;
    }
    may_override[node] = syntax.role(node) == Role::function || has_supertype(syntax, node);
    const TokenId name = declared_name(syntax, node);
    const bool in_typedef = syntax[node].slot == Slot::type;
    if (name == k_none || names.variable_of[name] == k_none || in_typedef ||
        names.variables[names.variable_of[name]].in_markup ||
        is_called_unseen(syntax, node, name, may_override[outer])) {
      reaches.add(outer, node);
    } else {
      reaches.add(syntax.size() + names.variable_of[name], node);
    }
    if (is_main(syntax, node)) {
      for (NodeId around = node; around != 0; around = homes[syntax.parent(around)]) {
        reaches.add(0, around);
      }
    }
  }
  for (TokenId token = 0; token < syntax.token_count(); ++token) {
    if (names.variable_of[token] != k_none && names.access_of[token] != Access::declared &&
        !analysis.is_dead(syntax.owner(token))) {
      reaches.add(homes[syntax.owner(token)], syntax.size() + names.variable_of[token]);
    }
  }
  const std::vector<bool> reached = reaches.reached_from(0, syntax.size() + names.variables.size());
  for (NodeId node = 1; node < syntax.size(); ++node) {
    unused[node] = !reached[homes[node]];
  }
  return unused;
}

}  // namespace twinprint::rewrite
