#include "core/detect/matching/gram_table.hpp"

#include <bit>
#include <utility>

#include "core/fingerprint/fingerprint.hpp"

namespace twinprint {

std::vector<std::uint64_t> open_gram_hashes(Codes codes, std::size_t k) {
  std::vector<std::uint64_t> hashes = kgram_hashes(codes, k);
  std::size_t open_codes = 0;
  for (std::size_t end = 1; end <= codes.size(); ++end) {
    open_codes = codes[end - 1] == k_blocked ? 0 : open_codes + 1;
    if (end >= k && open_codes < k) {
      hashes[end - k] = k_blocked_gram;
    }
  }
  return hashes;
}

GramTable::GramTable(std::vector<std::uint64_t> hashes)
    : m_hashes(std::move(hashes)), m_links(m_hashes.size()), m_slots(std::bit_ceil(2 * m_hashes.size() + 1), k_none) {
  for (auto position = static_cast<std::uint32_t>(m_hashes.size()); position-- > 0;) {
    if (m_hashes[position] != k_blocked_gram) {
      std::uint32_t& start = m_slots[slot_of(m_hashes[position])];
      m_links[position] = {.next = start, .count = count_from(start) + 1};
      start = position;
    }
  }
}

}  // namespace twinprint
