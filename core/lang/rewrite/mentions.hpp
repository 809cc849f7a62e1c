#pragma once

#include <vector>

#include "core/lang/rewrite/names.hpp"

namespace twinprint::rewrite {

/// What the place of a node says about the names in it.
struct Mention {
  NodeId scope = 0;
  NodeId declarer = k_none;  ///< The node that declares these names, if one does.
  Access access = Access::read;
  bool in_pattern = false;  ///< It is declared or assigned along with others.
  bool in_import = false;
};

/// One for each node.
std::vector<Mention> classify_mentions(const Syntax& syntax);

}  // namespace twinprint::rewrite
