#include "core/lang/rewrite/stores.hpp"

namespace twinprint::rewrite {
namespace {

Store declared_store(const Syntax& syntax, NodeId declaration, NodeId part) {
  Store store{.statement = declaration, .node = part, .target = part};
  if (syntax.role(part) == Role::declarator && syntax.child(part, Slot::name) != k_none) {
    store.target = syntax.child(part, Slot::name);
    store.value = syntax.child(part, Slot::value);
  }
  store.name = declared_name(syntax, store.target);
  store.shaped = store.name != k_none && store.name + 1 < syntax[store.target].end_token &&
                 is_one_of(syntax.spelling(store.name + 1), "["_sp, "("_sp, ")"_sp);
  return store;
}

/// C++ may give the value in brackets: `int n(0)` is `int n = 0`, while `Point p(0)` calls a constructor.
void read_bracketed_value(const Syntax& syntax, NodeId type, Store& store) {
  if (store.value == k_none || syntax[store.value].first_token != syntax[store.target].end_token ||
      syntax.role(store.node) != Role::declarator) {
    return;
  }
  const bool is_built_in = type != k_none && syntax.kind(syntax[type].first_token) == TokenKind::keyword;
  if (is_built_in && syntax.children(store.value).size() == 1) {
    store.value = syntax.children(store.value).front();
  } else {
    store.shaped = true;
  }
}

void add_declared_stores(const Syntax& syntax, NodeId declaration, std::vector<Store>& stores) {
  const NodeId type = syntax.child(declaration, Slot::type);
  const std::size_t first = stores.size();
  for (const NodeId part : syntax.children(declaration)) {
    if (syntax.role(part) == Role::declarator || syntax[part].slot == Slot::name) {
      stores.push_back(declared_store(syntax, declaration, part));
      read_bracketed_value(syntax, type, stores.back());
    } else if (syntax[part].slot == Slot::value && stores.size() > first && stores.back().value == k_none) {
      stores.back().value = part;
    }
  }
}

void add_assigned_store(const Syntax& syntax, NodeId node, std::vector<Store>& stores) {
  const bool is_increment = syntax.role(node) == Role::increment;
  Store store{.statement = node, .node = node, .target = syntax.child(node, Slot::left)};
  store.value = syntax.child(node, Slot::right);
  if (store.target == k_none) {
    store.target = syntax.child(node, Slot::value);
  }
  if (store.target == k_none || (is_increment && syntax.operator_of(node) == k_none)) {
    return;
  }
  store.name = syntax.name_of(syntax.inner(store.target));
  store.replaces =
      !is_increment && (store.value == k_none || syntax.spelling(syntax[store.value].first_token - 1) == "="_sp);
  if (store.replaces || syntax.operator_of(node) != k_none) {
    stores.push_back(store);
  }
}

}  // namespace

std::vector<Store> find_stores(const Syntax& syntax) {
  std::vector<Store> stores;
  for (NodeId node = 0; node < syntax.size(); ++node) {
    if (!syntax.is_statement(node)) {
      continue;
    }
    if (syntax.role(node) == Role::declaration) {
      add_declared_stores(syntax, node, stores);
    } else if (is_one_of(syntax.role(node), Role::assignment, Role::increment)) {
      add_assigned_store(syntax, node, stores);
    }
  }
  return stores;
}

}  // namespace twinprint::rewrite
