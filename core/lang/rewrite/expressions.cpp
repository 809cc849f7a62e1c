#include <algorithm>
#include <utility>

#include "core/lang/rewrite/writer.hpp"

namespace twinprint::rewrite {
namespace {

OperatorPrecedence context_of(Role parent, Slot slot) {
  if (is_one_of(slot, Slot::object, Slot::arguments)) {
    return OperatorPrecedence::tightest;
  }
  return is_one_of(parent, Role::unary, Role::binary) ? OperatorPrecedence::unary : OperatorPrecedence::loosest;
}

/// Writes parentheses around what is written during its life, if they are needed. Both stand for the same token.
class Parentheses {
 public:
  Parentheses(Output& output, bool needed, TokenId origin) : m_output(output), m_needed(needed), m_origin(origin) {
    add("("_sp);
  }
  Parentheses(const Parentheses&) = delete;
  ~Parentheses() { add(")"_sp); }

 private:
  void add(std::uint32_t spelling) {
    if (m_needed) {
      m_output.add(spelling, TokenKind::symbol, m_origin);
    }
  }

  Output& m_output;
  bool m_needed;
  TokenId m_origin;
};

}  // namespace

void Writer::write_expression(NodeId node, OperatorPrecedence context, bool negated) {
  if (m_analysis.is_dead(node) || is_one_of(m_syntax.role(m_syntax.inner(node)), Role::import, Role::modifier)) {
    return;
  }
  const TokenId place = m_syntax[node].first_token;
  const Descent descent(*this);
  if (descent.is_too_deep()) {
    m_output.copy(place, m_syntax[node].end_token);
    return;
  }
  const NodeId written = node;
  node = resolve_condition(node, negated);
  const std::optional<Binary> binary = as_binary(node);
  if (binary && (!negated || binary->operation.opposite != 0)) {
    write_binary(*binary, context, negated);
  } else if (negated) {
    const Parentheses parentheses(m_output, context > OperatorPrecedence::unary, place);
    m_output.add("!"_sp, TokenKind::symbol, place);
    write_expression(node, OperatorPrecedence::unary);
  } else if (node != m_syntax.inner(written) && m_syntax.is_literal(node)) {
    write_constant(node, place);
  } else if (m_syntax.role(node) == Role::block) {
    write_body(node);
  } else {
    const Role role = m_syntax.role(node);
    const bool is_loose = (role == Role::assignment && context > OperatorPrecedence::assignment) ||
                          (role == Role::unary && context > OperatorPrecedence::unary);
    const Parentheses parentheses(m_output, is_loose, place);
    write_parts(node);
  }
}

void Writer::write_binary(Binary binary, OperatorPrecedence context, bool negated) {
  Operator operation = negated ? find_operator(binary.operation.opposite) : binary.operation;
  if (operation.mirror != 0) {
    operation.spelling = operation.mirror;
    std::swap(binary.left, binary.right);
  } else if (operation.precedence == OperatorPrecedence::equality && m_syntax.is_literal(resolve(binary.left)) &&
             !m_syntax.is_literal(resolve(binary.right))) {
    std::swap(binary.left, binary.right);
  }
  const bool negates_operands = negated && operation.is_logical();
  const auto tighter = static_cast<OperatorPrecedence>(static_cast<int>(operation.precedence) + 1);
  const Parentheses parentheses(m_output, context > operation.precedence, binary.token);
  write_expression(binary.left, operation.precedence == OperatorPrecedence::comparison ? tighter : operation.precedence,
                   negates_operands);
  m_output.add(operation.spelling, operation.is_logical() ? TokenKind::symbol : m_syntax.kind(binary.token),
               binary.token);
  write_expression(binary.right, operation.is_logical() ? operation.precedence : tighter, negates_operands);
}

/// Writes a node's own tokens and its children in turn. Statements that follow each other form a list.
void Writer::write_parts(NodeId node) {
  const std::size_t list = m_written.size();
  TokenId token = m_syntax[node].first_token;
  const auto copy_up_to = [&](TokenId end) {
    const std::uint32_t first = m_output.size();
    m_output.copy(token, end);
    if (m_written.size() > list && first < m_output.size()) {
      close_list(list);
    }
  };
  for (const NodeId part : m_syntax.children(node)) {
    if (m_syntax[part].first_token < token) {
      continue;  // Another part of a string that has been written.
    }
    copy_up_to(m_syntax[part].first_token);
    token = m_syntax[part].end_token;
    if (m_syntax.is_statement(part) || is_definition(m_syntax.role(part))) {
      add_statement(part);
    } else {
      close_list(list);
      write_expression(part, context_of(m_syntax.role(node), m_syntax[part].slot));
    }
  }
  close_list(list);
  copy_up_to(m_syntax[node].end_token);
}

/// The tokens stand for the place of use, so that a match does not reach back to the constant's definition.
void Writer::write_constant(NodeId value, TokenId origin) {
  for (TokenId token = m_syntax[value].first_token; token < m_syntax[value].end_token; ++token) {
    m_output.add(m_syntax.spelling(token), m_syntax.kind(token), origin);
  }
}

NodeId Writer::resolve(NodeId node) const {
  node = m_syntax.inner(node);
  while (node != k_none && m_analysis.facts[node].replacement != k_none) {
    node = m_analysis.facts[node].replacement;
  }
  return node;
}

NodeId Writer::resolve_condition(NodeId node, bool& negated) const {
  node = resolve(node);
  while (m_syntax.role(node) == Role::unary && m_syntax.operator_of(node) == m_syntax[node].first_token &&
         m_syntax.child(node, Slot::value) != k_none &&
         is_one_of(m_syntax.spelling(m_syntax[node].first_token), "!"_sp, "not"_sp)) {
    negated = !negated;
    node = resolve(m_syntax.child(node, Slot::value));
    // Some grammars read `!(a)` as a call of `!`.
    if (m_syntax.children(node).size() == 1 && m_syntax.spelling(m_syntax[node].first_token) == "("_sp &&
        m_syntax.owner(m_syntax[node].first_token) == node) {
      node = resolve(node + 1);
    }
  }
  return node;
}

std::optional<Writer::Binary> Writer::as_binary(NodeId node) const {
  if (m_syntax.role(node) != Role::binary) {
    return std::nullopt;
  }
  Binary binary{m_syntax.child(node, Slot::left), m_syntax.child(node, Slot::right), m_syntax.operator_of(node)};
  if (binary.left == k_none || binary.right == k_none || binary.token == k_none) {
    return std::nullopt;
  }
  binary.operation = find_operator(m_syntax.spelling(binary.token));
  return binary;
}

}  // namespace twinprint::rewrite
