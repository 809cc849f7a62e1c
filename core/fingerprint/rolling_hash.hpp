#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace twinprint {

/// The hash of every stretch of `k` codes, by where it starts, in time that does not depend on `k` (Karp-Rabin).
/// All 64 bits are well mixed. Empty if there are fewer than `k` codes. Requires `k` >= 1.
std::vector<std::uint64_t> kgram_hashes(std::span<const std::uint32_t> codes, std::size_t k);

}  // namespace twinprint
