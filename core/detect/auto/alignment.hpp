#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/detect/auto/own_code.hpp"
#include "core/detect/comparison.hpp"

namespace twinprint {

struct AlignedFile {
  const Document* document = nullptr;
  const OwnCode* code = nullptr;
};

/// The matching regions of two submissions, with the share of each that they cover: greedy tiles of the canonical
/// form, merged across small gaps. The score is left at 0.
Comparison align(std::span<const AlignedFile> a, std::span<const AlignedFile> b);

/// The code that one submission repeats.
std::vector<TokenMatch> align_within(std::span<const AlignedFile> files);

}  // namespace twinprint
