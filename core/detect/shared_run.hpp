#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <span>

namespace twinprint {

/// What a method compares, one number an item: tokens, characters or marks of a syntax tree.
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

}  // namespace twinprint
