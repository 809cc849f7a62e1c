#pragma once

#include <vector>

#include "core/rank/finding.hpp"

namespace twinprint {

// The same result with `a` and `b` exchanged.
Comparison with_sides_swapped(Comparison comparison);
Finding with_sides_swapped(Finding finding);

/// Puts matches in the order of a's files and lines, as a Finding has them.
void sort_by_side_a(std::vector<Match>& matches);

}  // namespace twinprint
