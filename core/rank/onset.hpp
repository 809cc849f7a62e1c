#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rank/panel.hpp"

namespace twinprint {

/// Those of a pair's shared fingerprints, which are sorted, that tell who had the code first. Two honest answers to one
/// task share many, so one does not count for a member who had it in a version that was not yet like the other's.
std::vector<std::uint64_t> dating_fingerprints(const Panel& panel, const ClassIndex& index, const ScoredPair& pair,
                                               std::span<const std::uint64_t> shared);

}  // namespace twinprint
