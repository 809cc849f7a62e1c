#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace twinprint {

/// What a detector compares, one number an item: tokens, characters or marks of a syntax tree.
using Codes = std::span<const std::uint32_t>;

/// A code that matches nothing, not even itself. It blocks a position, or keeps two files apart.
inline constexpr std::uint32_t k_blocked = std::numeric_limits<std::uint32_t>::max();

/// Some positions of a sequence.
struct Stretch {
  std::uint32_t first = 0;
  std::uint32_t end = 0;

  std::uint32_t size() const { return end - first; }
};

/// A stretch that two sequences share, by where it starts in each.
struct SharedRun {
  std::uint32_t a = 0;
  std::uint32_t b = 0;
  std::uint32_t length = 0;

  Stretch in_a() const { return {a, a + length}; }
  Stretch in_b() const { return {b, b + length}; }
  auto operator<=>(const SharedRun&) const = default;
};

/// How many codes match from the start of both.
inline std::uint32_t shared_prefix(Codes a, Codes b) {
  std::uint32_t length = 0;
  while (length < a.size() && length < b.size() && a[length] == b[length] && a[length] != k_blocked) {
    ++length;
  }
  return length;
}

/// Greedy string tiling with Karp-Rabin: takes the longest run that `a` and `b` share, then the longest of what is
/// left, down to `minimum_tile` (at least 1). Of equal runs the earliest wins. No code is in two tiles, and k_blocked
/// is in none. Gives the tiles in the order of `a`.
/// Where the input is so repetitive that listing all runs would be quadratic, a tile is at least half as long as the
/// longest that was left.
std::vector<SharedRun> greedy_tiles(Codes a, Codes b, std::uint32_t minimum_tile);

}  // namespace twinprint
