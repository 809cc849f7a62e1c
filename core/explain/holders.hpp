#pragma once

#include "core/explain/class_search.hpp"

namespace twinprint {

/// Fills in who else has each match of an explained finding, and the comments and literals that the pair shares with
/// at most a few others, rarest and longest first.
void add_holders(const CohortIndex& cohort, const ClassSearch& search, Finding& finding);

}  // namespace twinprint
