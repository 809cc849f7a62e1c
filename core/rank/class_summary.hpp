#pragma once

#include <span>

#include "core/rank/panel.hpp"
#include "core/rank/report.hpp"

namespace twinprint {

/// Fills in what a report says of the class as a whole: submissions, histogram, skipped items and notes.
void summarise_class(const Panel& panel, std::span<const ScoredPair> pairs, Report& report);

}  // namespace twinprint
