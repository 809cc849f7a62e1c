#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

/// The hash of a stretch that has a blocked code in it. No table holds it.
inline constexpr std::uint64_t k_blocked_gram = std::numeric_limits<std::uint64_t>::max();

/// Like kgram_hashes(), but with k_blocked_gram for each stretch that has a blocked code in it.
std::vector<std::uint64_t> open_gram_hashes(Codes codes, std::size_t k);

/// Finds the positions that have a given hash, in ascending order: a table of forward references.
/// A hash's low bits pick its slot; all 64 then act as a second hash, which keeps strangers out of a chain.
class GramTable {
 public:
  static constexpr std::uint32_t k_none = std::numeric_limits<std::uint32_t>::max();

  explicit GramTable(std::vector<std::uint64_t> hashes);

  const std::vector<std::uint64_t>& hashes() const { return m_hashes; }
  std::uint32_t first(std::uint64_t hash) const { return m_slots[slot_of(hash)]; }
  /// The next position with the same hash.
  std::uint32_t next(std::uint32_t position) const { return m_links[position].next; }
  /// How many positions the chain has from this one on; 0 for k_none.
  std::uint32_t count_from(std::uint32_t position) const { return position == k_none ? 0 : m_links[position].count; }

 private:
  struct Link {
    std::uint32_t next = k_none;
    std::uint32_t count = 0;
  };

  std::size_t slot_of(std::uint64_t hash) const {
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = hash & mask;
    while (m_slots[slot] != k_none && m_hashes[m_slots[slot]] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  std::vector<std::uint64_t> m_hashes;
  std::vector<Link> m_links;
  std::vector<std::uint32_t> m_slots;  ///< The start of each chain, by open addressing.
};

}  // namespace twinprint
