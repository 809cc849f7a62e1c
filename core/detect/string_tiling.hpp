#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/shared_run.hpp"

namespace twinprint {

/// Greedy string tiling with Karp-Rabin: takes the longest run that `a` and `b` share, then the longest of what is
/// left, down to `minimum_tile` (at least 1). Of equal runs the earliest wins. No code is in two tiles, and k_blocked
/// is in none. Gives the tiles in the order of `a`.
/// Where the input is so repetitive that listing all runs would be quadratic, a tile is at least half as long as the
/// longest that was left.
std::vector<SharedRun> greedy_tiles(Codes a, Codes b, std::uint32_t minimum_tile);

}  // namespace twinprint
