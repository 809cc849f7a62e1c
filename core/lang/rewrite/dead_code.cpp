#include <utility>
#include <vector>

#include "core/lang/rewrite/analysis.hpp"
#include "core/lang/rewrite/graph.hpp"

namespace twinprint::rewrite {
namespace {

void mark_code_after_jumps(Analysis& analysis, NodeId block) {
  const Syntax& syntax = analysis.syntax;
  bool jumped = false;
  for (const NodeId statement : syntax.children(block)) {
    const Role role = syntax.role(syntax.inner(statement));
    // Labels, cases and definitions can be reached from elsewhere.
    jumped = jumped && (syntax.role(statement) == Role::statement ||
                        !is_one_of(role, Role::other, Role::function, Role::type_definition));
    analysis.facts[statement].dead |= jumped;
    jumped = jumped || is_jump(role);
  }
}

void mark_branch_not_taken(Analysis& analysis, NodeId node) {
  const Syntax& syntax = analysis.syntax;
  const std::optional<bool> truth = analysis.truth_of(syntax.child(node, Slot::condition));
  if (!truth) {
    return;
  }
  for (const NodeId part : syntax.children(node)) {
    const Slot slot = syntax[part].slot;
    const bool skipped = slot == (*truth ? Slot::alternative : Slot::body);
    analysis.facts[part].dead |= skipped || (slot == Slot::condition && syntax.role(node) == Role::if_branch);
  }
}

/// Finds the statements that the program's effects need, as a garbage collector finds objects. An effect needs the
/// statement that holds it; a statement needs those around it and the variables that it reads; a variable needs the
/// statements that set it. Chains and cycles of useless code thus go in one pass.
class Liveness {
 public:
  explicit Liveness(Analysis& analysis)
      : m_analysis(analysis),
        m_syntax(analysis.syntax),
        m_units(m_syntax.size(), k_none),
        m_is_target(m_syntax.token_count()) {
    m_units[0] = 0;
  }

  void mark_dead() {
    add_stores();
    add_nodes();
    add_reads();
    const std::vector<bool> needed = m_needs.reached_from(0, m_syntax.size() + m_analysis.names.variables.size());
    for (NodeId node = 1; node < m_syntax.size(); ++node) {
      m_analysis.facts[node].dead |= !needed[m_units[node]];
    }
  }

 private:
  std::uint32_t vertex_of(VariableId variable) const { return m_syntax.size() + variable; }

  void add_stores() {
    for (const Store& store : m_analysis.stores) {
      if (m_analysis.is_dead(store.node)) {
        continue;
      }
      m_units[store.node] = store.node;
      if (store.value != k_none) {
        m_units[store.value] = store.node;
      }
      const VariableId variable = m_analysis.variable_of(store);
      const bool is_seen = variable == k_none || m_analysis.names.variables[variable].pinned;
      m_needs.add(is_seen ? 0 : vertex_of(variable), store.node);
      if (variable != k_none) {
        m_is_target[store.name] = true;
      }
    }
  }

  void add_nodes() {
    for (NodeId node = 1; node < m_syntax.size(); ++node) {
      const NodeId outer = m_units[m_syntax.parent(node)];
      const Role role = m_syntax.role(node);
      const bool is_statement = m_syntax.is_statement(node);
      const bool has_stores = m_analysis.facts[node].first_store != k_none;
      if (has_stores || m_syntax.is_group(node) || (is_statement && (role == Role::if_branch || is_loop(role)))) {
        m_units[node] = m_units[node] == k_none ? node : m_units[node];
      } else if (m_units[node] == k_none) {
        m_units[node] = outer;
      }
      if (m_analysis.is_dead(node)) {
        continue;
      }
      if (m_units[node] == node) {
        m_needs.add(node, outer);
      }
      // An `else` needs the `elif` before it.
      const NodeId next = m_syntax[node].end_node;
      if (m_syntax[node].slot == Slot::alternative && next < m_syntax[m_syntax.parent(node)].end_node) {
        m_needs.add(next, m_units[node]);
      }
      const bool is_kept = (is_statement && m_units[node] != node) || is_definition(role);
      if (is_kept || (m_analysis.facts[node].acts && !has_stores)) {
        m_needs.add(0, m_units[node]);
      }
    }
  }

  void add_reads() {
    const Names& names = m_analysis.names;
    for (TokenId token = 0; token < m_syntax.token_count(); ++token) {
      if (names.variable_of[token] != k_none && !m_is_target[token] && names.access_of[token] != Access::declared &&
          !m_analysis.is_dead(m_syntax.owner(token))) {
        m_needs.add(m_units[m_syntax.owner(token)], vertex_of(names.variable_of[token]));
      }
    }
  }

  Analysis& m_analysis;
  const Syntax& m_syntax;
  std::vector<NodeId> m_units;  ///< By node: the nearest node that may be dropped, or the root.
  std::vector<bool> m_is_target;
  Graph m_needs;  ///< Over the nodes, and then the variables.
};

/// Whether a mention sets its variable without reading it first: `x = 2`, and input into a variable that is zero.
bool overwrites(const Analysis& analysis, TokenId token, NodeId old_value) {
  const Syntax& syntax = analysis.syntax;
  if (analysis.names.access_of[token] == Access::lent) {
    return syntax.spelling(syntax[old_value].first_token) == "0"_sp;
  }
  const std::span<const Store> stores = analysis.stores_of(syntax.parent(syntax.owner(token)));
  if (stores.size() != 1 || stores[0].name != token || !stores[0].replaces || stores[0].value == k_none) {
    return false;
  }
  for (TokenId read = syntax[stores[0].value].first_token; read < syntax[stores[0].value].end_token; ++read) {
    if (analysis.names.variable_of[read] == analysis.names.variable_of[token]) {
      return false;
    }
  }
  return true;
}

/// Drops the `= 0` of a local that is set again before anything reads it.
void mark_overwritten_literals(Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  const Names& names = analysis.names;
  std::vector<const Store*> first_stores(names.variables.size());
  for (const Store& store : analysis.stores) {
    const VariableId variable = analysis.variable_of(store);
    if (variable != k_none && names.variables[variable].local && !names.variables[variable].pinned && !store.shaped &&
        names.access_of[store.name] == Access::declared && syntax.is_literal(syntax.inner(store.value))) {
      first_stores[variable] = &store;
    }
  }
  for (TokenId token = 0; token < syntax.token_count(); ++token) {
    const VariableId variable = names.variable_of[token];
    if (variable == k_none || names.access_of[token] == Access::declared || analysis.is_dead(syntax.owner(token))) {
      continue;
    }
    const Store* store = std::exchange(first_stores[variable], nullptr);
    if (store != nullptr && syntax.region(store->statement) == syntax.region(syntax.owner(token)) &&
        overwrites(analysis, token, store->value)) {
      analysis.facts[store->node].omitted = true;
    }
  }
}

}  // namespace

void mark_unreachable(Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  for (NodeId node = 1; node < syntax.size(); ++node) {
    analysis.facts[node].dead |= analysis.facts[syntax.parent(node)].dead;
    if (syntax.role(node) == Role::block) {
      mark_code_after_jumps(analysis, node);
    } else if (is_one_of(syntax.role(node), Role::if_branch, Role::while_loop) && syntax.is_statement(node)) {
      mark_branch_not_taken(analysis, node);
    }
  }
}

void mark_useless(Analysis& analysis) {
  Liveness(analysis).mark_dead();
  mark_overwritten_literals(analysis);
}

}  // namespace twinprint::rewrite
