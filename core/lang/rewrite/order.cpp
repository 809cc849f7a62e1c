#include "core/lang/rewrite/order.hpp"

#include <algorithm>
#include <utility>

#include "core/util/hash.hpp"

namespace twinprint::rewrite {
namespace {

/// Orders by the normalised tokens first and by the literals second, so that a changed number moves little.
std::uint64_t shape_of(std::span<const CanonicalToken> tokens) {
  std::uint64_t normalised = 0;
  std::uint64_t literals = 0;
  for (const CanonicalToken& token : tokens) {
    normalised = hash_append(normalised, Token{.spelling = token.spelling, .kind = token.kind}.normalised());
    literals = token.kind == TokenKind::number ? hash_append(literals, token.spelling) : literals;
  }
  return (normalised << 32U) | (literals >> 32U);
}

}  // namespace

void StatementSorter::sort(std::span<const Written> statements, std::vector<CanonicalToken>& tokens) {
  if (statements.size() < 2 || std::ranges::count(statements, Written::Kind::movable, &Written::kind) == 0) {
    return;
  }
  ++m_list;
  m_readers.clear();
  m_statements.clear();
  m_needs.clear();
  m_order.clear();
  for (std::uint32_t index = 0; index < statements.size(); ++index) {
    const Written& written = statements[index];
    note_needs(written, std::span(tokens).subspan(written.first, written.end - written.first));
    if (written.kind == Written::Kind::movable) {
      m_waiting.push_back(index);
      continue;
    }
    place(index);
    if (written.kind == Written::Kind::barrier) {
      // What is still waiting goes between the barrier's needs and the barrier.
      m_order.pop_back();
      place_waiting();
      m_order.push_back(index);
    }
  }
  place_waiting();

  m_sorted.clear();
  for (const std::uint32_t index : m_order) {
    m_sorted.insert(m_sorted.end(), tokens.begin() + statements[index].first, tokens.begin() + statements[index].end);
  }
  std::ranges::copy(m_sorted, tokens.begin() + statements.front().first);
}

void StatementSorter::note_needs(const Written& written, std::span<const CanonicalToken> tokens) {
  const bool is_movable = written.kind == Written::Kind::movable;
  m_statements.push_back(
      {.shape = is_movable ? shape_of(tokens) : 0, .next_need = static_cast<std::uint32_t>(m_needs.size())});
  bool touches_memory = false;
  for (const CanonicalToken& token : tokens) {
    const VariableId variable = token.kind == TokenKind::name ? m_names.variable_of[token.origin] : k_none;
    if (variable == k_none) {
      touches_memory = touches_memory || is_one_of(token.spelling, "["_sp, "."_sp, "->"_sp);
      continue;
    }
    const Access access = m_names.access_of[token.origin];
    const Variable& facts = m_names.variables[variable];
    touches_memory = touches_memory || access == Access::modified || (facts.declared && !facts.local);
    if (access == Access::read) {
      note_read(variable);
    } else {
      note_write(variable);
    }
  }
  // A fixed statement may read or write any memory, so what touches memory stays on its side of it.
  const auto memory = static_cast<VariableId>(m_history.size() - 1);
  if (!is_movable) {
    note_write(memory);
  } else if (touches_memory) {
    note_read(memory);
  }
  m_statements.back().end_need = static_cast<std::uint32_t>(m_needs.size());
}

void StatementSorter::note_read(VariableId variable) {
  VariableUses& history = history_of(variable);
  if (history.writer != k_none) {
    m_needs.push_back(history.writer);
  }
  m_readers.push_back(
      {.statement = static_cast<std::uint32_t>(m_statements.size() - 1), .previous = history.last_reader});
  history.last_reader = static_cast<std::uint32_t>(m_readers.size() - 1);
}

void StatementSorter::note_write(VariableId variable) {
  VariableUses& history = history_of(variable);
  if (history.writer != k_none) {
    m_needs.push_back(history.writer);
  }
  const std::size_t first_reader = m_needs.size();
  for (std::uint32_t reader = history.last_reader; reader != k_none; reader = m_readers[reader].previous) {
    m_needs.push_back(m_readers[reader].statement);
  }
  sort_by_shape(std::span(m_needs).subspan(first_reader));
  history.writer = static_cast<std::uint32_t>(m_statements.size() - 1);
  history.last_reader = k_none;
}

StatementSorter::VariableUses& StatementSorter::history_of(VariableId variable) {
  VariableUses& history = m_history[variable];
  if (history.list != m_list) {
    history = {.list = m_list, .writer = k_none, .last_reader = k_none};
  }
  return history;
}

void StatementSorter::sort_by_shape(std::span<std::uint32_t> statements) const {
  std::ranges::sort(statements, {}, [&](std::uint32_t index) { return std::pair(m_statements[index].shape, index); });
}

void StatementSorter::place(std::uint32_t statement) {
  const auto visit = [&](std::uint32_t index) {
    if (!std::exchange(m_statements[index].placed, true)) {
      m_path.push_back(index);
    }
  };
  visit(statement);
  while (!m_path.empty()) {
    Statement& last = m_statements[m_path.back()];
    if (last.next_need < last.end_need) {
      visit(m_needs[last.next_need++]);
    } else {
      m_order.push_back(m_path.back());
      m_path.pop_back();
    }
  }
}

void StatementSorter::place_waiting() {
  sort_by_shape(m_waiting);
  for (const std::uint32_t statement : m_waiting) {
    place(statement);
  }
  m_waiting.clear();
}

}  // namespace twinprint::rewrite
