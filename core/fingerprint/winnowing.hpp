#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace twinprint {

/// The ascending indices of the rightmost least hash in each window of `w`, found in linear time.
/// Two sequences that share `w` hashes in a row therefore share a chosen one. A sequence shorter than a window is one
/// window. Requires `w` >= 1.
std::vector<std::uint32_t> winnow(std::span<const std::uint64_t> hashes, std::size_t w);

}  // namespace twinprint
