#include "core/lang/rewrite/syntax.hpp"

#include <algorithm>

namespace twinprint::rewrite {

Syntax::Syntax(const Document& document)
    : m_document(document),
      m_node_languages(languages_of_nodes(document)),
      m_links(document.nodes.size()),
      m_owners(document.tokens.size()) {
  m_children.reserve(size());
  for (NodeId node = 0; node < size(); ++node) {
    link_children(node);
    if (node > 0) {
      inherit(node);
    }
  }
  // From the leaves up, as a node that only wraps its child has that child's inner node.
  for (NodeId node = size(); node-- > 0;) {
    const Node& outer = (*this)[node];
    bool wraps = false;
    if (m_links[node].child_count == 1 && !is_embedded_root(outer)) {
      const Node& only = (*this)[node + 1];
      const bool adds_nothing = only.first_token == outer.first_token && only.end_token == outer.end_token;
      wraps = is_one_of(outer.role, Role::parentheses, Role::statement) || (outer.role == Role::other && adds_nothing);
    }
    m_links[node].inner = wraps ? m_links[node + 1].inner : node;
  }
}

void Syntax::link_children(NodeId node) {
  m_links[node].first_child = static_cast<std::uint32_t>(m_children.size());
  TokenId token = (*this)[node].first_token;
  for (NodeId child = node + 1; child < (*this)[node].end_node; child = (*this)[child].end_node) {
    m_links[child].parent = node;
    m_children.push_back(child);
    ++m_links[node].child_count;
    for (; token < (*this)[child].first_token; ++token) {
      m_owners[token] = node;
    }
    token = std::max(token, (*this)[child].end_token);
  }
  for (; token < (*this)[node].end_token; ++token) {
    m_owners[token] = node;
  }
}

void Syntax::inherit(NodeId node) {
  Links& links = m_links[node];
  const Links& above = m_links[links.parent];
  const Role own = role(node);
  const Role outer = role(links.parent);
  const Slot slot = (*this)[node].slot;
  const bool is_branch = is_one_of(slot, Slot::body, Slot::alternative);

  // Grammars put the cases of a switch, and the statements in them, two or three levels below it.
  const bool in_switch = role(above.parent) == Role::switch_branch || role(parent(above.parent)) == Role::switch_branch;
  const bool is_region = own == Role::block || is_branch || slot == Slot::update ||
                         (slot == Slot::condition && is_loop(outer)) || in_switch;
  links.region = is_region ? node : above.region;
  links.definition =
      is_one_of(outer, Role::function, Role::closure, Role::type_definition) ? links.parent : above.definition;

  const bool by_role = is_one_of(own, Role::statement, Role::declaration, Role::block) ||
                       (above.region != links.parent && outer == Role::other && (is_loop(own) || is_jump(own)));
  const bool by_place = (is_root(links.parent) && (*this)[links.parent].symbol != k_error_symbol) ||
                        is_group(links.parent) || is_one_of(slot, Slot::initialiser, Slot::update) ||
                        (is_branch && (is_loop(outer) || (outer == Role::if_branch && above.is_statement)));
  links.is_statement = slot != Slot::condition && (by_role || by_place);
}

std::span<const NodeId> Syntax::children(NodeId node) const {
  if (node == k_none) {
    return {};
  }
  return {m_children.data() + m_links[node].first_child, m_links[node].child_count};
}

NodeId Syntax::child(NodeId node, Slot slot) const {
  for (const NodeId child : children(node)) {
    if ((*this)[child].slot == slot) {
      return child;
    }
  }
  return k_none;
}

bool Syntax::is_group(NodeId node) const {
  const Node& group = (*this)[node];
  if (!is_statement(node) || group.role != Role::other) {
    return is_statement(node) && is_one_of(group.role, Role::block, Role::statement);
  }
  if (group.symbol == k_error_symbol || m_links[node].child_count == 0) {
    return false;
  }
  const Node& first = (*this)[node + 1];
  const bool is_sequence = first.first_token == group.first_token && first.end_token < group.end_token &&
                           spelling(first.end_token) == ","_sp;
  return is_sequence || (group.slot == Slot::alternative && spelling(group.first_token) == "else"_sp);
}

bool Syntax::is_literal(NodeId node) const {
  if (node == k_none) {
    return false;
  }
  const TokenId first = (*this)[node].first_token;
  const TokenId count = (*this)[node].end_token - first;
  if (count == 2) {
    return spelling(first) == "-"_sp && kind(first + 1) == TokenKind::number;
  }
  return count == 1 && (role(node) == Role::literal || is_one_of(kind(first), TokenKind::number, TokenKind::string));
}

bool Syntax::is_inverted(NodeId condition) const {
  const TokenId before = condition == k_none ? k_none : (*this)[condition].first_token - 1;
  return kind(before) == TokenKind::keyword && is_one_of(spelling(before), "unless"_sp, "until"_sp);
}

TokenId Syntax::operator_of(NodeId node) const {
  if (node == k_none) {
    return k_none;
  }
  // In some grammars the operator is a node of its own.
  TokenId token = (*this)[node].first_token;
  TokenId found = k_none;
  TokenId count = 0;
  const auto take_up_to = [&](TokenId end) {
    if (token < end) {
      found = token;
      count += end - token;
    }
  };
  for (const NodeId operand : children(node)) {
    if ((*this)[operand].slot != Slot::none) {
      take_up_to((*this)[operand].first_token);
      token = (*this)[operand].end_token;
    }
  }
  take_up_to((*this)[node].end_token);
  return count == 1 ? found : k_none;
}

TokenId Syntax::name_of(NodeId node) const {
  if (!is_one_of(role(node), Role::name, Role::member_access) || (*this)[node].first_token == (*this)[node].end_token) {
    return k_none;
  }
  const TokenId last = (*this)[node].end_token - 1;
  return kind(last) == TokenKind::name ? last : k_none;
}

bool Syntax::is_member(TokenId token) const {
  return is_one_of(spelling(token - 1), "."_sp, "->"_sp, "?."_sp, "::"_sp) &&
         (spelling(token - 1) != "->"_sp || role(owner(token - 1)) == Role::member_access) &&
         spelling(token - 1) != spelling_of(grammar(owner(token - 1)).plain_operator);
}

}  // namespace twinprint::rewrite
