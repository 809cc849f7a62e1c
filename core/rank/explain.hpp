#pragma once

#include "core/rank/finding.hpp"
#include "core/rank/panel.hpp"

namespace twinprint {

/// The finding with its score alone.
Finding outline_finding(const Panel& panel, const ScoredPair& pair);

/// The finding with its matches and evidence. Party::nearest_unflagged is left to the caller.
Finding explain_finding(const Panel& panel, const ScoredPair& pair);

}  // namespace twinprint
