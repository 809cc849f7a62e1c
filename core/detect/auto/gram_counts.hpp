#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace twinprint {

/// A count for each of millions of hashes. It takes them in batches and fetches their slots ahead, which general hash
/// maps cannot: waiting for memory is otherwise the larger part of checking a push.
class GramCounts {
 public:
  /// Adds one for each.
  void count(std::span<const std::uint32_t> grams);
  std::vector<std::uint32_t> counts_of(std::span<const std::uint32_t> grams) const;

 private:
  struct Cell {
    std::uint32_t gram = 0;
    std::uint32_t count = 0;  ///< 0 in a free cell.
  };

  std::size_t home_of(std::uint32_t gram) const;
  /// The cell that holds `grams[index]`, or the free one that would.
  std::size_t find(std::span<const std::uint32_t> grams, std::size_t index) const;
  void grow();

  std::vector<Cell> m_cells = std::vector<Cell>(1024);  ///< A power of two, with linear probing.
  std::size_t m_used = 0;
};

}  // namespace twinprint
