#include "core/lang/rewrite/analysis.hpp"

#include <algorithm>

namespace twinprint::rewrite {
namespace {

/// `new` of a library type, which does nothing but make the object.
bool only_constructs(const Syntax& syntax, const Names& names, NodeId call) {
  const TokenId first = syntax[call].first_token;
  return syntax.spelling(first) == "new"_sp && syntax.owner(first) == call &&
         (syntax.kind(first + 1) != TokenKind::name || names.external[first + 1]);
}

/// `<<` or `>>` whose left side starts with a library name is taken for output or input.
bool uses_stream(const Syntax& syntax, const Names& names, NodeId binary) {
  const TokenId first = syntax[binary].first_token;
  return syntax.kind(first) == TokenKind::name && names.external[first] &&
         is_one_of(syntax.spelling(syntax.operator_of(binary)), "<<"_sp, ">>"_sp);
}

bool node_acts(const Syntax& syntax, const Names& names, NodeId node) {
  switch (syntax.role(node)) {
    case Role::assignment:
    case Role::increment:
      return true;
    case Role::call:
      return !only_constructs(syntax, names, node);
    case Role::binary:
      return uses_stream(syntax, names, node);
    case Role::other:
    case Role::unary:
      return syntax[node].symbol == k_error_symbol || is_one_of(syntax.spelling(syntax[node].first_token), "await"_sp,
                                                                "co_await"_sp, "yield"_sp, "delete"_sp, "<-"_sp);
    default:
      return is_jump(syntax.role(node));
  }
}

void find_effects(Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  for (NodeId node = syntax.size(); node-- > 1;) {
    Analysis::NodeFacts& facts = analysis.facts[node];
    facts.acts = node_acts(syntax, analysis.names, node);
    facts.has_effect |= facts.acts;
    facts.has_jump |= is_jump(syntax.role(node));
    Analysis::NodeFacts& above = analysis.facts[syntax.parent(node)];
    above.has_effect |= facts.has_effect;
    above.has_jump |= facts.has_jump;
  }
}

/// A script starts at its top, if it has a statement there that does something with the file's own names.
bool is_script_statement(const Analysis& analysis, NodeId statement) {
  const Syntax& syntax = analysis.syntax;
  const Role role = syntax.role(syntax.inner(statement));
  if (!analysis.has_effect(statement) ||
      !(is_loop(role) || is_one_of(role, Role::call, Role::if_branch, Role::try_block))) {
    return false;
  }
  for (TokenId token = syntax[statement].first_token; token < syntax[statement].end_token; ++token) {
    if (analysis.names.variable_of[token] != k_none && !analysis.names.external[token]) {
      return true;
    }
  }
  return false;
}

bool find_entry_point(const Analysis& analysis) {
  const Syntax& syntax = analysis.syntax;
  for (NodeId node = 1; node < syntax.size(); ++node) {
    if (is_main(syntax, node) ||
        (syntax.is_root(syntax.parent(node)) && syntax.is_statement(node) && is_script_statement(analysis, node))) {
      return true;
    }
  }
  return false;
}

/// A file without an entry point is used by others, which may read and write whatever is not private.
void pin_exposed_variables(Analysis& analysis) {
  std::vector<bool> is_private(analysis.names.variables.size());
  for (const Store& store : analysis.stores) {
    if (analysis.variable_of(store) != k_none && analysis.is_declared_with(store, {"private"_sp})) {
      is_private[analysis.variable_of(store)] = true;
    }
  }
  for (VariableId id = 0; id < is_private.size(); ++id) {
    Variable& variable = analysis.names.variables[id];
    variable.pinned |= !variable.local && !is_private[id];
  }
}

}  // namespace

Analysis::Analysis(const Document& document)
    : syntax(document), names(syntax), stores(find_stores(syntax)), facts(syntax.size()) {
  for (auto index = static_cast<std::uint32_t>(stores.size()); index-- > 0;) {
    facts[stores[index].statement].first_store = index;
  }
  find_effects(*this);
  has_entry_point = find_entry_point(*this);
  if (!has_entry_point) {
    pin_exposed_variables(*this);
  }
  find_constants(*this);
  mark_unreachable(*this);
  mark_useless(*this);
  inline_variables(*this);
}

std::span<const Store> Analysis::stores_of(NodeId statement) const {
  if (facts[statement].first_store == k_none) {
    return {};
  }
  const auto first = stores.begin() + facts[statement].first_store;
  return {first, std::find_if(first, stores.end(), [&](const Store& store) { return store.statement != statement; })};
}

std::optional<bool> Analysis::truth_of(NodeId condition) const {
  NodeId value = syntax.inner(condition);
  if (const TokenId name = syntax.name_of(value); name != k_none && names.variable_of[name] != k_none) {
    const std::uint32_t store = constant_stores[names.variable_of[name]];
    value = store == k_none ? k_none : syntax.inner(stores[store].value);
  }
  if (!syntax.is_literal(value)) {
    return std::nullopt;
  }
  const std::uint32_t spelling = syntax.spelling(syntax[value].first_token);
  if (is_one_of(spelling, "true"_sp, "True"_sp, "1"_sp)) {
    return !syntax.is_inverted(condition);
  }
  return is_one_of(spelling, "false"_sp, "False"_sp, "0"_sp) ? std::optional(syntax.is_inverted(condition))
                                                             : std::nullopt;
}

bool Analysis::is_declared_with(const Store& store, std::initializer_list<std::uint32_t> keywords) const {
  constexpr TokenId most_modifier_tokens = 16;
  const NodeId parent = syntax.parent(store.statement);
  const TokenId first = syntax[syntax.role(parent) == Role::statement ? parent : store.statement].first_token;
  const TokenId end = std::min(syntax[store.node].first_token, first + most_modifier_tokens);
  for (TokenId token = first; token < end; ++token) {
    if (std::ranges::find(keywords, syntax.spelling(token)) != keywords.end()) {
      return true;
    }
  }
  return false;
}

bool is_main(const Syntax& syntax, NodeId node) {
  return syntax.role(node) == Role::function &&
         is_one_of(syntax.spelling(declared_name(syntax, node)), "main"_sp, "Main"_sp);
}

}  // namespace twinprint::rewrite
