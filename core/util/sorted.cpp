#include "core/util/sorted.hpp"

#include <array>
#include <bit>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace twinprint {
namespace {

using Ascending = std::span<const std::uint32_t>;

/// How far a merge has come.
struct MergeState {
  std::uint32_t in_a = 0;
  std::uint32_t in_b = 0;
  std::size_t found = 0;
};

#if defined(__x86_64__)
/// For each mask of eight bits, the numbers of those that are set, one a byte.
constexpr auto k_set_lanes = [] {
  std::array<std::uint64_t, 256> table{};
  for (unsigned mask = 1; mask < table.size(); ++mask) {
    table[mask] = (table[mask & (mask - 1)] << 8U) | static_cast<std::uint64_t>(std::countr_zero(mask));
  }
  return table;
}();

/// Compares eight values of `a` with eight of `b` at a time, while both have so many left. It writes eight places
/// each time and keeps those that matched, as a branch on them would mostly be mispredicted.
__attribute__((target("avx2"))) MergeState merge_blocks(Ascending a, Ascending b, std::span<std::uint32_t> room) {
  constexpr std::uint32_t block = 8;
  MergeState state;
  while (state.in_a + block <= a.size() && state.in_b + block <= b.size() && state.found + block <= room.size()) {
    const __m256i of_a = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(&a[state.in_a]));
    __m256i equal = _mm256_setzero_si256();
#pragma GCC unroll 8
    for (std::uint32_t lane = 0; lane < block; ++lane) {
      equal =
          _mm256_or_si256(equal, _mm256_cmpeq_epi32(of_a, _mm256_set1_epi32(static_cast<int>(b[state.in_b + lane]))));
    }
    const auto mask = static_cast<unsigned>(_mm256_movemask_ps(_mm256_castsi256_ps(equal)));
    const __m256i lanes = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(static_cast<long long>(k_set_lanes[mask])));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(&room[state.found]),
                        _mm256_or_si256(lanes, _mm256_set1_epi32(static_cast<int>(state.in_a))));
    state.found += std::popcount(mask);
    const std::uint32_t last_a = a[state.in_a + block - 1];
    const std::uint32_t last_b = b[state.in_b + block - 1];
    state.in_a += block * static_cast<std::uint32_t>(last_a <= last_b);
    state.in_b += block * static_cast<std::uint32_t>(last_b <= last_a);
  }
  return state;
}
#endif

}  // namespace

std::span<const std::uint32_t> common_places(Ascending a, Ascending b, std::span<std::uint32_t> room) {
  MergeState state;
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) {
    state = merge_blocks(a, b, room);
  }
#endif
  while (state.in_a < a.size() && state.in_b < b.size()) {
    const std::uint32_t of_a = a[state.in_a];
    const std::uint32_t of_b = b[state.in_b];
    if (of_a == of_b) {
      room[state.found++] = state.in_a;
    }
    state.in_a += static_cast<std::uint32_t>(of_a <= of_b);
    state.in_b += static_cast<std::uint32_t>(of_b <= of_a);
  }
  return room.first(state.found);
}

}  // namespace twinprint
