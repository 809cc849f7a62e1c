#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rank/panel.hpp"

namespace twinprint {

// What supports a finding, beside its matches. None of it changes the score.

/// The disguises that one detector's matches of a pair show.
std::vector<Disguise> find_disguises(const Panel& panel, const ScoredPair& pair, std::span<const TokenMatch> matches);

/// The comments and literals that the pair shares with at most a few others, rarest and longest first.
std::vector<RareText> find_rare_texts(const Panel& panel, const ScoredPair& pair);

/// Finding::matched_code for these matches.
std::vector<std::uint64_t> hash_matched_code(const Panel& panel, const ScoredPair& pair,
                                             std::span<const TokenMatch> matches);

}  // namespace twinprint
