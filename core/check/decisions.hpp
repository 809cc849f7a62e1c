#pragma once

#include "core/check/checker.hpp"
#include "core/model/finding.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

/// What a decision means for an explained finding: a dismissal gives way to a real amount of new matched code.
Review review_of(const Finding& finding, const Decision& decision);

/// Takes the flag away too, if the review clears the pair.
void give_review(Finding& finding, Review review);

/// Checks a decision's names, and completes it with its time and with the code that a dismissal covers.
/// Throws Error as Checker::decide() does.
Decision prepare_decision(Decision decision, Checker& checker, const ReportScope& scope);

}  // namespace twinprint
