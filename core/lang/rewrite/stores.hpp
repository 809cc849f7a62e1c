#pragma once

#include <vector>

#include "core/lang/rewrite/names.hpp"

namespace twinprint::rewrite {

/// One variable of a declaration, or an assignment or increment that stands as a statement.
struct Store {
  NodeId statement = 0;  ///< The declaration, assignment or increment.
  NodeId node = 0;       ///< Its own part of that. The value may lie outside it.
  NodeId target = k_none;
  NodeId value = k_none;
  TokenId name = k_none;  ///< The variable or field that is set; none for an element or a pattern.
  bool replaces = true;   ///< False for `+=` and `++`.
  bool shaped = false;    ///< Declared with a size or arguments, as in `int a[9]` and `Point p(1, 2)`.
};

/// By ascending statement.
std::vector<Store> find_stores(const Syntax& syntax);

}  // namespace twinprint::rewrite
