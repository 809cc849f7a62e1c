#pragma once

#include <cstdint>
#include <span>

#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

// Each is from 0 to 1, and 1 for two that are empty.

/// The Jaccard similarity of two sorted bags; of sets, if neither has repeats.
double bag_similarity(Codes a, Codes b);

/// Twice the longest common subsequence over both lengths. Sequences of thousands are compared piece by piece,
/// which keeps the cost linear and can only lower the result.
double sequence_similarity(std::span<const std::uint8_t> a, std::span<const std::uint8_t> b);

}  // namespace twinprint
