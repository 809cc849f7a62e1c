#include <algorithm>

#include "core/lang/rewrite/writer.hpp"

namespace twinprint::rewrite {

Writer::Writer(const Analysis& analysis)
    : m_analysis(analysis), m_syntax(analysis.syntax), m_output(analysis.syntax.document()), m_sorter(analysis.names) {}

std::vector<CanonicalToken> Writer::write() && {
  if (m_syntax.token_count() > 0) {
    write_parts(0);
  }
  return std::move(m_output.tokens());
}

void Writer::add_statement(NodeId node) {
  if (m_analysis.is_dead(node)) {
    return;
  }
  const Descent descent(*this);
  if (descent.is_too_deep() || !add_rewritten(node)) {
    const std::uint32_t first = m_output.size();
    write_expression(node);
    end_statement(first, node);
  }
}

bool Writer::add_rewritten(NodeId node) {
  const Role role = m_syntax.role(node);
  const std::span<const Store> stores = m_analysis.stores_of(node);
  const bool is_plain_loop = is_one_of(role, Role::for_loop, Role::while_loop);
  if (m_syntax.is_group(node)) {
    for (const NodeId statement : m_syntax.children(node)) {
      add_statement(statement);
    }
  } else if (role == Role::declaration && !stores.empty()) {
    add_declaration(node);
  } else if (role != Role::declaration && !stores.empty()) {
    add_store(stores.front(), k_none);
  } else if (role == Role::if_branch && has_only_control_parts(node)) {
    add_if(node);
  } else if (is_plain_loop && has_only_control_parts(node)) {
    add_loop(node);
  } else {
    return false;
  }
  return true;
}

void Writer::add_statements_in(NodeId node, Slot slot) {
  for (const NodeId part : m_syntax.children(node)) {
    if (m_syntax[part].slot == slot) {
      add_statement(part);
    }
  }
}

bool Writer::has_only_control_parts(NodeId node) const {
  std::uint32_t conditions = 0;
  std::uint32_t bodies = 0;
  for (const NodeId part : m_syntax.children(node)) {
    const Slot slot = m_syntax[part].slot;
    conditions += slot == Slot::condition ? 1 : 0;
    bodies += slot == Slot::body ? 1 : 0;
    const bool is_keyword =
        m_syntax.spelling(m_syntax[part].first_token) == "else"_sp && m_syntax.children(part).empty();
    const bool is_heading =
        m_syntax.role(node) == Role::for_loop && part == node + 1 && m_syntax[part].symbol != k_error_symbol;
    const bool is_loop_else = slot == Slot::alternative && m_syntax.role(node) != Role::if_branch;
    if (is_loop_else || (!is_control_part(slot) && !is_keyword && !is_heading)) {
      return false;
    }
  }
  return bodies <= 1 && (conditions == 1 || (conditions == 0 && m_syntax.role(node) != Role::if_branch));
}

void Writer::add_if(NodeId node) {
  add_statements_in(node, Slot::initialiser);
  const NodeId alternative = m_syntax.child(node, Slot::alternative);
  const bool is_decided = m_analysis.is_dead(m_syntax.child(node, Slot::condition));
  if (is_decided && (m_syntax.role(alternative) != Role::if_branch || m_syntax.children(node).back() == alternative)) {
    add_statements_in(node, Slot::body);
    add_statement(alternative);
    return;
  }
  const std::uint32_t first = m_output.size();
  write_branches(node);
  end_statement(first, node);
}

void Writer::write_branches(NodeId node) {
  const NodeId condition = m_syntax.child(node, Slot::condition);
  const NodeId body = m_syntax.child(node, Slot::body);
  const NodeId alternative = m_syntax.child(node, Slot::alternative);

  // Of `if (a) x else y` and `if (!a) y else x`, the one with the positive condition is written.
  const bool inverted = m_syntax.is_inverted(condition);
  bool swaps = false;
  if (!m_analysis.is_dead(alternative) && m_syntax.children(node).back() == alternative) {
    swaps = inverted;
    const std::optional<Binary> binary = as_binary(resolve_condition(condition, swaps));
    // A chain of `else if` keeps its order, unless a `!` shows that it was turned round.
    const NodeId other = m_syntax.children(alternative).size() == 1 && m_syntax.role(alternative) == Role::other
                             ? alternative + 1
                             : alternative;
    const bool is_chain = m_syntax.role(m_syntax.inner(other)) == Role::if_branch && !swaps;
    swaps = m_analysis.is_dead(body) || (!is_chain && swaps != (binary && binary->operation.negative));
  }
  m_output.add("if"_sp, TokenKind::keyword, m_syntax[node].first_token);
  write_expression(condition, OperatorPrecedence::loosest, swaps != inverted);
  write_body(swaps ? alternative : body);
  for (const NodeId part : m_syntax.children(node)) {
    const NodeId branch = swaps ? body : part;
    if (m_syntax[part].slot == Slot::alternative && !m_analysis.is_dead(branch)) {
      m_output.add("else"_sp, TokenKind::keyword, m_syntax[branch].first_token);
      write_body(branch);
    }
  }
}

void Writer::add_loop(NodeId node) {
  // Some grammars gather the three parts of a `for` in a node of their own.
  const bool has_heading = !m_syntax.children(node).empty() && m_syntax[node + 1].slot == Slot::none;
  const NodeId heading = has_heading ? node + 1 : node;
  add_statements_in(heading, Slot::initialiser);

  const std::uint32_t first = m_output.size();
  const NodeId condition = m_syntax.child(heading, Slot::condition);
  m_output.add("while"_sp, TokenKind::keyword, m_syntax[node].first_token);
  if (condition != k_none && m_analysis.truth_of(condition) != true) {
    write_expression(condition, OperatorPrecedence::loosest, m_syntax.is_inverted(condition));
  }
  if (m_output.size() == first + 1) {
    m_output.add("true"_sp, TokenKind::keyword, m_syntax[node].first_token);
  }
  const std::size_t list = m_written.size();
  add_statements_in(node, Slot::body);
  add_statements_in(heading, Slot::update);
  close_list(list);
  end_statement(first, node);
}

void Writer::write_body(NodeId node) {
  const std::size_t list = m_written.size();
  add_statement(node);
  close_list(list);
}

void Writer::end_statement(std::uint32_t first, Written::Kind kind) {
  if (first < m_output.size()) {
    m_output.tokens()[first].starts_statement = true;
    m_written.push_back({.first = first, .end = m_output.size(), .kind = kind});
  }
}

void Writer::end_statement(std::uint32_t first, NodeId node) {
  const bool is_barrier = is_definition(m_syntax.role(node)) || m_analysis.facts[node].has_jump;
  end_statement(first, is_barrier ? Written::Kind::barrier : Written::Kind::fixed);
}

void Writer::close_list(std::size_t first_statement) {
  m_sorter.sort(std::span(m_written).subspan(first_statement), m_output.tokens());
  m_written.resize(first_statement);
}

}  // namespace twinprint::rewrite
