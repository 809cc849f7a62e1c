#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace twinprint {

/// In how many ways code is cut into n-grams.
inline constexpr std::size_t k_view_count = 3;

/// For each view, distinct hashes in ascending order.
using Grams = std::array<std::vector<std::uint32_t>, k_view_count>;

/// The grams of several files, each given as words of PackedToken.
Grams grams_of(std::span<const std::span<const std::uint32_t>> files);

}  // namespace twinprint
