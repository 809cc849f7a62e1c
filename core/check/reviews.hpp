#pragma once

#include "core/rank/finding.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

/// What a decision means for an explained finding: a dismissal gives way to a real amount of new matched code.
Review review_of(const Finding& finding, const Decision& decision);

/// Takes the flag away too, if the review clears the pair.
void give_review(Finding& finding, Review review);

}  // namespace twinprint
