#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace twinprint {

/// The hash of a stretch of a document's tokens.
struct Fingerprint {
  std::uint64_t hash = 0;
  std::uint32_t first_token = 0;
  std::uint32_t end_token = 0;

  bool operator==(const Fingerprint&) const = default;
};

/// The hash of every stretch of `k` codes, by where it starts, in time that does not depend on `k` (Karp-Rabin).
/// All 64 bits are well mixed. Empty if there are fewer than `k` codes. Requires `k` >= 1.
std::vector<std::uint64_t> kgram_hashes(std::span<const std::uint32_t> codes, std::size_t k);

/// The ascending indices of the rightmost least hash in each window of `w`, found in linear time.
/// Two sequences that share `w` hashes in a row therefore share a chosen one. A sequence shorter than a window is one
/// window. Requires `w` >= 1.
std::vector<std::uint32_t> winnow(std::span<const std::uint64_t> hashes, std::size_t w);

}  // namespace twinprint
