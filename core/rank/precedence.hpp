#pragma once

#include <vector>

#include "core/rank/finding.hpp"

namespace twinprint {

/// The matches that `a` may be told about: those whose code `b` had on the server first.
/// Empty when they are a minor part of the finding, so that nobody is warned for having been copied.
std::vector<Match> matches_held_first_by_b(const Finding& finding);

}  // namespace twinprint
