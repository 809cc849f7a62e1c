#pragma once

#include <vector>

#include "core/lang/rewrite/analysis.hpp"

namespace twinprint::rewrite {

/// For each node, whether it lies in a function or type that the entry point never reaches by name.
/// All false for a file without an entry point.
std::vector<bool> find_unused(const Analysis& analysis);

}  // namespace twinprint::rewrite
