#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace twinprint {

/// The indices of a longest common subsequence of two passages' line shapes, ascending. The shape 0 equals nothing.
/// Empty for passages too long to align quickly.
std::vector<std::pair<std::size_t, std::size_t>> pair_lines(std::span<const std::uint64_t> left,
                                                            std::span<const std::uint64_t> right);

}  // namespace twinprint
