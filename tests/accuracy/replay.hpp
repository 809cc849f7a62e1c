#pragma once

#include "core/detect/auto/score_formula.hpp"
#include "tests/accuracy/figures.hpp"

namespace twinprint::accuracy {

struct Warned {
  Share others;   ///< Of the unlabelled students.
  Share copiers;  ///< Of the labelled students who pushed after a partner.
};

/// Has the students push in turn, and counts who is warned under the default rules. It runs the checks of the
/// daemon, without Git or a store. With `drafts`, everybody first pushes their draft.
Warned replay(const Class& members, const ScoreConstants& constants, bool drafts);

}  // namespace twinprint::accuracy
