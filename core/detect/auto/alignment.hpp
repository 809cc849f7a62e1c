#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/detect/auto/own_code.hpp"
#include "core/detect/comparison.hpp"

namespace twinprint {

/// In canonical tokens.
inline constexpr std::uint32_t k_shortest_tile = 8;

struct AlignedFile {
  const Document* document = nullptr;
  const OwnCode* code = nullptr;
};

/// The matching regions of two submissions: greedy tiles of the canonical form, merged across small gaps. Single lines,
/// short edits and what is alike by chance are left out; if nothing else is there, the best of them stays as a weak
/// match. The shares also count what both have but is too short to show. The score is left at 0.
Comparison align(std::span<const AlignedFile> a, std::span<const AlignedFile> b);

/// The code that one submission repeats.
std::vector<TokenMatch> align_within(std::span<const AlignedFile> files);

}  // namespace twinprint
