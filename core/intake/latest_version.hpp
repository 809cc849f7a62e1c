#pragma once

#include <cstddef>
#include <vector>

#include "core/intake/whose_work.hpp"
#include "core/model/library.hpp"

namespace twinprint {

/// Drops versions that repeat a later one. Where the last has next to no work besides the starter code, as when the
/// work is on another branch, the one with the most becomes the latest. Gives the number of students of whom that
/// holds.
std::size_t choose_latest_versions(std::vector<ReadEntry>& items, const Library& library);

/// Drops a branch that lies behind HEAD if another student's such branch is the same commit, or if most students' have
/// the very same files. That is where they started from, as a classroom tool's "feedback" branch is. Gives the number
/// of those dropped.
std::size_t drop_starting_branches(std::vector<ReadEntry>& items);

}  // namespace twinprint
