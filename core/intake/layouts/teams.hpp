#pragma once

#include <cstddef>
#include <vector>

#include "core/intake/layouts/work.hpp"

namespace twinprint {

/// Makes one Work of a team's hand-in that the download has once for each member, and gives the number of such teams.
/// Equal files alone never make a team, as a copy has them too: the platform must also have given them one number, or
/// put the team's name before the members'.
std::size_t merge_repeated_hand_ins(const Place& place, const Labelling& labelling, const ReadOptions& options,
                                    std::vector<Work>& all);

}  // namespace twinprint
