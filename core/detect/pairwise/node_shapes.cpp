#include <span>

#include "core/detect/pairwise/meaning.hpp"

namespace twinprint {
namespace {

bool has_children(const Document& document, std::uint32_t node) { return document.nodes[node].end_node > node + 1; }

bool is_negation(const Document& document, std::uint32_t node) {
  while (document.nodes[node].role == Role::parentheses && has_children(document, node)) {
    ++node;
  }
  const Node& inner = document.nodes[node];
  if (inner.role != Role::unary || inner.first_token == inner.end_token) {
    return false;
  }
  const std::uint32_t sign = document.tokens[inner.first_token].spelling;
  return sign == spelling_of("!") || sign == spelling_of("not");
}

bool ends_by_jumping(const Document& document, std::uint32_t node) {
  const std::span<const Node> nodes = document.nodes;
  const auto only_wraps = [](Role role) {
    return role == Role::block || role == Role::statement || role == Role::other;
  };
  while (only_wraps(nodes[node].role) && has_children(document, node)) {
    const std::uint32_t end = nodes[node].end_node;
    for (++node; nodes[node].end_node < end;) {
      node = nodes[node].end_node;
    }
  }
  return is_jump(nodes[node].role);
}

}  // namespace

std::optional<std::uint32_t> child_in_slot(const Document& document, std::uint32_t parent, Slot slot) {
  const std::span<const Node> nodes = document.nodes;
  for (std::uint32_t child = parent + 1; child < nodes[parent].end_node; child = nodes[child].end_node) {
    if (nodes[child].slot == slot) {
      return child;
    }
  }
  return std::nullopt;
}

std::optional<std::uint32_t> called_name(const Document& document, std::uint32_t call) {
  const std::optional<std::uint32_t> callee = child_in_slot(document, call, Slot::callee);
  if (!callee) {
    return std::nullopt;
  }
  const Node& node = document.nodes[*callee];
  for (std::uint32_t end = node.end_token; end > node.first_token; --end) {
    if (document.tokens[end - 1].kind == TokenKind::name) {
      return document.tokens[end - 1].spelling;
    }
  }
  return std::nullopt;
}

bool leaves_early_unless(const Document& document, std::uint32_t branch) {
  const std::optional<std::uint32_t> condition = child_in_slot(document, branch, Slot::condition);
  const std::optional<std::uint32_t> body = child_in_slot(document, branch, Slot::body);
  return condition && body && is_negation(document, *condition) && ends_by_jumping(document, *body);
}

const Node* bound_value(const Document& document, std::uint32_t binding) {
  const Slot slot = document.nodes[binding].role == Role::assignment ? Slot::right : Slot::value;
  const std::optional<std::uint32_t> child = child_in_slot(document, binding, slot);
  if (!child) {
    return nullptr;
  }
  // Some grammars wrap even one value in a list.
  const Node& value = document.nodes[*child];
  const bool is_wrapper = value.role == Role::other && has_children(document, *child) &&
                          document.nodes[*child + 1].first_token == value.first_token &&
                          document.nodes[*child + 1].end_token == value.end_token;
  return is_wrapper ? &document.nodes[*child + 1] : &value;
}

}  // namespace twinprint
