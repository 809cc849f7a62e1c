#include <algorithm>
#include <vector>

#include "core/lang/rewrite/analysis.hpp"

namespace twinprint::rewrite {
namespace {

/// Inlined values nest at most this deep.
constexpr std::uint32_t k_deepest_inlining = 16;

/// How the live code uses one variable.
struct Usage {
  std::uint32_t store = k_none;  ///< The last that gives it a value.
  std::uint32_t writes = 0;
  std::uint32_t reads = 0;
  TokenId last_read = k_none;
  bool lent = false;
  bool may_change = false;  ///< Through an element, a method, or a function that takes a reference.
};

bool may_change_through(const Syntax& syntax, TokenId token) {
  const NodeId node = syntax.owner(token);
  const NodeId parent = syntax.parent(node);
  const bool is_argument = parent != k_none && syntax[parent].slot == Slot::arguments;
  return syntax[node].slot == Slot::object || (is_argument && syntax.grammar(node).passes_references);
}

std::vector<Usage> find_usage(const Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  const Names& names = analysis.names;
  std::vector<Usage> usages(names.variables.size());
  std::vector<bool> is_target(syntax.token_count());
  for (std::uint32_t index = 0; index < analysis.stores.size(); ++index) {
    const Store& store = analysis.stores[index];
    if (analysis.variable_of(store) == k_none) {
      continue;
    }
    is_target[store.name] = true;
    const bool gives_value = store.value != k_none || store.shaped || !store.replaces;
    if (gives_value && !analysis.is_dead(store.node) && !analysis.facts[store.node].omitted) {
      Usage& usage = usages[analysis.variable_of(store)];
      ++usage.writes;
      usage.store = store.replaces && !store.shaped && !syntax.is_member(store.name) ? index : k_none;
    }
  }
  for (TokenId token = 0; token < syntax.token_count(); ++token) {
    if (names.variable_of[token] == k_none || is_target[token] || analysis.is_dead(syntax.owner(token))) {
      continue;
    }
    Usage& usage = usages[names.variable_of[token]];
    const Access access = names.access_of[token];
    if (is_one_of(access, Access::declared, Access::assigned)) {
      ++usage.writes;
    } else {
      ++usage.reads;
      usage.last_read = token;
      usage.lent |= access == Access::lent;
      usage.may_change |= access == Access::modified || may_change_through(syntax, token);
    }
  }
  return usages;
}

void inline_constants(Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  const Names& names = analysis.names;
  for (TokenId token = 0; token < syntax.token_count(); ++token) {
    const VariableId variable = names.variable_of[token];
    if (variable == k_none || analysis.constant_stores[variable] == k_none) {
      continue;
    }
    const Store& store = analysis.stores[analysis.constant_stores[variable]];
    NodeId node = syntax.owner(token);
    if (token == store.name) {
      analysis.facts[store.node].omitted = !names.variables[variable].pinned;
    } else if (syntax.role(node) == Role::name && names.access_of[token] != Access::declared) {
      node = syntax.name_of(syntax.parent(node)) == token ? syntax.parent(node) : node;
      analysis.facts[node].replacement = syntax.inner(store.value);
    }
  }
}

/// Puts the value of a variable that is set once and read once where it is read, which undoes "extract variable".
class Temporaries {
 public:
  explicit Temporaries(Analysis& analysis)
      : m_analysis(analysis), m_syntax(analysis.syntax), m_usages(find_usage(analysis)), m_depths(m_usages.size()) {
    for (TokenId token = 0; token < m_syntax.token_count(); ++token) {
      const VariableId variable = analysis.names.variable_of[token];
      if (variable != k_none && !is_one_of(analysis.names.access_of[token], Access::read, Access::declared) &&
          !analysis.is_dead(m_syntax.owner(token))) {
        m_writes.emplace_back(variable, token);
      }
    }
    std::ranges::sort(m_writes);
  }

  void inline_all() {
    for (std::uint32_t index = 0; index < m_analysis.stores.size(); ++index) {
      const Store& store = m_analysis.stores[index];
      const VariableId variable = m_analysis.variable_of(store);
      if (variable == k_none || m_analysis.names.variables[variable].pinned || m_analysis.facts[store.node].omitted) {
        continue;
      }
      const Usage& usage = m_usages[variable];
      if (usage.store == index && usage.writes == 1 && usage.reads == 1 && !usage.lent &&
          can_move(store, usage.last_read)) {
        try_to_inline(store, variable, usage.last_read);
      }
    }
  }

 private:
  bool can_move(const Store& store, TokenId read) const {
    const NodeId use = m_syntax.owner(read);
    const NodeId home = m_syntax.region(m_syntax.parent(store.statement));
    const NodeId function = m_syntax.definition_around(store.statement);
    return m_syntax.role(use) == Role::name && !m_syntax.is_member(read) && read >= m_syntax[store.value].end_token &&
           read < m_syntax[home].end_token && m_syntax.definition_around(use) == function &&
           m_syntax.role(function) != Role::type_definition &&
           (!m_analysis.has_effect(store.value) || m_syntax.region(use) == m_syntax.region(store.statement));
  }

  void try_to_inline(const Store& store, VariableId variable, TokenId read) {
    // What the reading statement itself assigns does not count, as in `next = x + 1; x = next`.
    NodeId statement = m_syntax.owner(read);
    while (statement != 0 && !m_syntax.is_statement(statement)) {
      statement = m_syntax.parent(statement);
    }
    const TokenId after_value = m_syntax[store.value].end_token;
    std::uint32_t depth = 1;
    for (TokenId token = m_syntax[store.value].first_token; token < after_value; ++token) {
      const VariableId operand = m_analysis.names.variable_of[token];
      if (operand == k_none) {
        continue;
      }
      const auto write = std::ranges::lower_bound(m_writes, std::pair(operand, after_value));
      if (write != m_writes.end() && *write < std::pair(operand, m_syntax[statement].first_token)) {
        return;
      }
      depth = std::max(depth, m_depths[operand] + 1);
    }
    if (depth <= k_deepest_inlining) {
      m_depths[variable] = depth;
      m_analysis.facts[store.node].omitted = true;
      m_analysis.facts[m_syntax.owner(read)].replacement = m_syntax.inner(store.value);
      spread_effect(m_syntax.owner(read), m_analysis.has_effect(store.value));
    }
  }

  void spread_effect(NodeId node, bool has_effect) {
    for (; has_effect && node != k_none && !m_analysis.facts[node].has_effect; node = m_syntax.parent(node)) {
      m_analysis.facts[node].has_effect = true;
    }
  }

  Analysis& m_analysis;
  const Syntax& m_syntax;
  std::vector<Usage> m_usages;
  std::vector<std::uint32_t> m_depths;                   ///< By variable: how deep inlined values nest in its own.
  std::vector<std::pair<VariableId, TokenId>> m_writes;  ///< Sorted.
};

}  // namespace

void find_constants(Analysis& analysis) {
  const std::vector<Usage> usages = find_usage(analysis);
  analysis.constant_stores.assign(usages.size(), k_none);
  for (VariableId variable = 0; variable < usages.size(); ++variable) {
    const Usage& usage = usages[variable];
    if (usage.writes != 1 || usage.store == k_none) {
      continue;
    }
    const Store& store = analysis.stores[usage.store];
    if (!analysis.syntax.is_literal(analysis.syntax.inner(store.value))) {
      continue;
    }
    // A field that one method sets has another value until then.
    const bool is_set_at_once =
        analysis.names.variables[variable].local ||
        analysis.syntax.role(analysis.syntax.definition_around(store.statement)) != Role::function;
    const bool is_conditional = analysis.names.access_of[store.name] != Access::declared &&
                                usage.last_read >= analysis.syntax[analysis.syntax.region(store.statement)].end_token;
    const bool never_changes = is_set_at_once && !is_conditional && !analysis.names.variables[variable].pinned &&
                               !usage.lent && !usage.may_change;
    if (never_changes || analysis.is_declared_with(store, {"const"_sp, "constexpr"_sp, "final"_sp, "#define"_sp})) {
      analysis.constant_stores[variable] = usage.store;
    }
  }
}

void inline_variables(Analysis& analysis) {
  inline_constants(analysis);
  Temporaries(analysis).inline_all();
}

}  // namespace twinprint::rewrite
