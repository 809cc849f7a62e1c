#include <algorithm>
#include <utility>

#include "core/lang/rewrite/writer.hpp"

namespace twinprint::rewrite {

void Writer::add_declaration(NodeId node) {
  NodeId type = m_syntax.child(node, Slot::type);
  if (m_syntax.role(type) == Role::type_definition) {
    add_statement(std::exchange(type, k_none));
  }
  for (const Store& store : m_analysis.stores_of(node)) {
    add_store(store, type);
  }
  // Accessors, and whatever the parser could not place.
  for (const NodeId part : m_syntax.children(node)) {
    if (!is_one_of(m_syntax[part].slot, Slot::name, Slot::type, Slot::value) &&
        !is_one_of(m_syntax.role(part), Role::declarator, Role::type)) {
      add_statement(part);
    }
  }
}

void Writer::add_store(const Store& store, NodeId type) {
  if (m_analysis.is_dead(store.node) || m_analysis.facts[store.node].omitted) {
    return;
  }
  const std::uint32_t first = m_output.size();
  const bool declares = m_syntax.role(store.statement) == Role::declaration;
  const NodeId home = m_syntax.definition_around(store.statement);
  const bool is_prototype = store.shaped && store.value == k_none && m_syntax.spelling(store.name + 1) == "("_sp &&
                            !is_one_of(m_syntax.role(home), Role::function, Role::closure);
  if (is_prototype && m_analysis.has_entry_point) {
    return;
  }
  // The type is kept where the declaration says more than an assignment would. It is written for each variable, and
  // so only if it is short.
  constexpr TokenId longest_type = 32;
  const bool keeps_type = declares && type != k_none &&
                          m_syntax[type].end_token - m_syntax[type].first_token <= longest_type &&
                          (store.shaped || m_syntax.role(home) == Role::type_definition);
  if (keeps_type) {
    write_expression(type);
  }
  if (store.shaped) {
    write_expression(store.node);
  } else if (store.value != k_none || !store.replaces) {
    write_assignment(store);
  } else if (keeps_type) {
    write_expression(store.target);
  }
  const bool is_movable = !m_analysis.has_effect(store.target) && !m_analysis.has_effect(store.value);
  end_statement(first, is_movable ? Written::Kind::movable : Written::Kind::fixed);
}

void Writer::write_assignment(const Store& store) {
  const bool is_increment = m_syntax.role(store.statement) == Role::increment;
  const std::uint32_t target = m_output.size();
  if (m_syntax.role(store.statement) == Role::declaration && store.name != k_none) {
    m_output.copy(store.name, store.name + 1);
  } else {
    write_expression(store.target);
  }
  const std::uint32_t sign = m_output.size();
  if (is_increment) {
    const TokenId token = m_syntax.operator_of(store.statement);
    m_output.add(m_syntax.spelling(token) == "--"_sp ? "-="_sp : "+="_sp, TokenKind::symbol, token);
    m_output.add("1"_sp, TokenKind::number, token);
    return;
  }
  const TokenId token = store.replaces ? m_syntax[store.target].end_token : m_syntax.operator_of(store.statement);
  m_output.add(store.replaces ? "="_sp : m_syntax.spelling(token), TokenKind::symbol, token);
  write_expression(store.value);
  if (store.replaces) {
    shorten_assignment(store.value, target, sign);
  }
}

/// Turns `x = x + y` and `x = y + x`, just written, into `x += y`. `target` and `sign` are where `x` and `=` stand.
void Writer::shorten_assignment(NodeId value, std::uint32_t target, std::uint32_t sign) {
  const std::optional<Binary> binary = as_binary(resolve(value));
  std::vector<CanonicalToken>& tokens = m_output.tokens();
  const std::uint32_t length = sign - target;
  if (!binary || binary->operation.compound == 0 || length == 0 || m_output.size() < sign + length + 3) {
    return;
  }
  const auto repeats_target = [&](std::uint32_t copy, std::uint32_t operation) {
    return tokens[operation].spelling == binary->operation.spelling &&
           std::ranges::equal(std::span(tokens).subspan(target, length), std::span(tokens).subspan(copy, length), {},
                              &CanonicalToken::spelling, &CanonicalToken::spelling);
  };
  const std::uint32_t tail = m_output.size() - length;
  if (repeats_target(sign + 1, sign + 1 + length)) {
    tokens.erase(tokens.begin() + sign + 1, tokens.begin() + sign + length + 2);
  } else if (binary->operation.commutes && repeats_target(tail, tail - 1)) {
    tokens.resize(tail - 1);
  } else {
    return;
  }
  tokens[sign].spelling = binary->operation.compound;
  // `x = x * (a + b)` no longer needs its parentheses.
  if (tokens[sign + 1].spelling == "("_sp && tokens.back().spelling == ")"_sp &&
      tokens[sign + 1].origin == tokens.back().origin) {
    tokens.pop_back();
    tokens.erase(tokens.begin() + sign + 1);
  }
}

}  // namespace twinprint::rewrite
