#pragma once

#include <string>

#include "core/git/object_source.hpp"
#include "core/source/gate.hpp"

namespace twinprint {

/// Passes a tree through the gate, shallow files first. Subtrees that were seen before come last, so that a few
/// objects that name a million paths cannot crowd out other files. Throws Error only if the root cannot be read.
/// False if an object that the gate wanted is absent.
bool walk_tree(const ObjectSource& objects, const std::string& root, Gate& gate);

}  // namespace twinprint
