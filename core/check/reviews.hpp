#pragma once

#include "core/rank/finding.hpp"
#include "core/store/decision_log.hpp"

namespace twinprint {

/// Whether staff have said that a pair is not to be flagged.
bool is_cleared(const Review& review);

/// What a decision means for an explained finding: a dismissal gives way to a real amount of new matched code.
Review review_of(const Finding& finding, const Decision& decision);

/// Gives an explained finding its review, and takes its flag away if that clears it.
void apply_decisions(const DecisionLog& decisions, Finding& finding);

}  // namespace twinprint
