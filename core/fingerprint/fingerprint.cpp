#include "core/fingerprint/fingerprint.hpp"

#include <algorithm>

#include "core/util/hash.hpp"

namespace twinprint {

std::vector<std::uint64_t> kgram_hashes(std::span<const std::uint32_t> codes, std::size_t k) {
  if (codes.size() < k) {
    return {};
  }
  // A polynomial in an odd base, modulo 2^64. It starts with a term for `k`, so that zeros count too.
  constexpr std::uint64_t base = 0x9e3779b97f4a7c15U;
  std::uint64_t polynomial = 0;
  std::uint64_t leaving_weight = 1;
  for (const std::uint32_t code : codes.first(k)) {
    polynomial = polynomial * base + code;
    leaving_weight *= base;
  }

  std::vector<std::uint64_t> hashes(codes.size() - k + 1);
  hashes[0] = mix_bits(polynomial + leaving_weight);
  for (std::size_t start = 1; start < hashes.size(); ++start) {
    polynomial = polynomial * base + codes[start + k - 1] - codes[start - 1] * leaving_weight;
    hashes[start] = mix_bits(polynomial + leaving_weight);
  }
  return hashes;
}

std::vector<std::uint32_t> winnow(std::span<const std::uint64_t> hashes, std::size_t w) {
  w = std::min(w, hashes.size());
  std::vector<std::uint32_t> chosen;
  // From `front` to `back`: the indices that can still be a window's minimum, with strictly ascending hashes.
  std::vector<std::uint32_t> queue(hashes.size());
  std::size_t front = 0;
  std::size_t back = 0;
  for (std::uint32_t index = 0; index < hashes.size(); ++index) {
    while (back > front && hashes[queue[back - 1]] >= hashes[index]) {
      --back;
    }
    queue[back++] = index;
    if (queue[front] + w <= index) {
      ++front;
    }
    if (index + 1 >= w && (chosen.empty() || chosen.back() != queue[front])) {
      chosen.push_back(queue[front]);
    }
  }
  return chosen;
}

}  // namespace twinprint
