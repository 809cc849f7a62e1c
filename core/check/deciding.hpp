#pragma once

#include "core/check/checker.hpp"

namespace twinprint {

/// Checks a decision's names, and completes it with its time and with the code that a dismissal covers.
/// Throws Error as Checker::decide() does.
Decision prepare_decision(Decision decision, const Checker& checker, LiveClass& live, const SurveyOptions& options);

}  // namespace twinprint
