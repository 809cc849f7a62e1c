#include "core/detect/pairwise/similarity.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <vector>

namespace twinprint {
namespace {

using Symbols = std::span<const std::uint8_t>;

constexpr std::size_t k_longest_piece = 4096;
constexpr std::size_t k_word_bits = 64;

/// Keeps a row of the usual table as bits, one for each symbol of `a`: 0 where the row steps up.
std::size_t common_subsequence(Symbols a, Symbols b) {
  if (a.empty() || b.empty()) {
    return 0;
  }
  const std::size_t words = (a.size() + k_word_bits - 1) / k_word_bits;
  std::vector<std::uint64_t> places((std::max(std::ranges::max(a), std::ranges::max(b)) + 1U) * words);
  for (std::size_t index = 0; index < a.size(); ++index) {
    places[a[index] * words + index / k_word_bits] |= std::uint64_t{1} << (index % k_word_bits);
  }
  std::vector<std::uint64_t> row(words, ~std::uint64_t{0});
  for (const std::uint8_t symbol : b) {
    std::uint64_t carry = 0;
    for (std::size_t word = 0; word < words; ++word) {
      const std::uint64_t matches = row[word] & places[symbol * words + word];
      const std::uint64_t partial = row[word] + matches;
      const std::uint64_t sum = partial + carry;
      carry = partial < matches || sum < partial ? 1 : 0;
      row[word] = sum | (row[word] - matches);
    }
  }
  std::size_t length = 0;
  for (const std::uint64_t word : row) {
    length += std::popcount(~word);
  }
  return length;
}

Symbols piece_of(Symbols whole, std::size_t piece, std::size_t pieces) {
  const std::size_t first = whole.size() * piece / pieces;
  return whole.subspan(first, whole.size() * (piece + 1) / pieces - first);
}

}  // namespace

double bag_similarity(Codes a, Codes b) {
  std::size_t shared = 0;
  for (std::size_t x = 0, y = 0; x < a.size() && y < b.size();) {
    const std::uint32_t least = std::min(a[x], b[y]);
    shared += a[x] == b[y] ? 1 : 0;
    x += a[x] == least ? 1 : 0;
    y += b[y] == least ? 1 : 0;
  }
  const std::size_t all = a.size() + b.size() - shared;
  return all == 0 ? 1 : static_cast<double>(shared) / static_cast<double>(all);
}

double sequence_similarity(Symbols a, Symbols b) {
  const std::size_t pieces = std::min(a.size(), b.size()) / k_longest_piece + 1;
  std::size_t shared = 0;
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    shared += common_subsequence(piece_of(a, piece, pieces), piece_of(b, piece, pieces));
  }
  const std::size_t all = a.size() + b.size();
  return all == 0 ? 1 : 2 * static_cast<double>(shared) / static_cast<double>(all);
}

}  // namespace twinprint
