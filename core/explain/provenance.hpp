#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/index/fingerprint_index.hpp"
#include "core/score/pair_scorer.hpp"

namespace twinprint {

// Since when each side has had a pair's shared code, read from the fingerprints that both sides hold.

/// The distinct fingerprints that touch a span of version `a` and that submission `b` holds too.
std::vector<std::uint64_t> shared_fingerprints(const FingerprintIndex& index, VersionId a, const TokenSpan& span,
                                               SubmissionId b);

/// Who had most of these shared fingerprints first, the rare ones counting most.
Precedence first_holder(const FingerprintIndex& index, SubmissionId a, SubmissionId b,
                        std::span<const std::uint64_t> shared);

/// How much of `shared`, which is sorted, each version of a submission held.
std::vector<TimelineStep> timeline_of(const FingerprintIndex& index, SubmissionId submission,
                                      std::span<const std::uint64_t> shared);

/// Those of a pair's shared fingerprints, which are sorted, that tell who had the code first. Two honest answers to one
/// task share many, so one does not count for a submission that had it in a version that was not yet like the other's.
std::vector<std::uint64_t> dating_fingerprints(const PairScorer& scorer, const FingerprintIndex& index,
                                               const ScoredPair& pair, std::span<const std::uint64_t> shared);

}  // namespace twinprint
