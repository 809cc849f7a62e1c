#include <algorithm>
#include <bit>
#include <numeric>

#include "core/detect/auto/views.hpp"

namespace twinprint {

// One pass deals the hashes into about as many buckets by their top bits, and insertion mends what is left.
std::vector<std::uint32_t> distinct_ascending(std::span<const std::uint32_t> hashes) {
  constexpr std::size_t most_moves_per_hash = 16;
  const int shift = std::countl_zero(static_cast<std::uint32_t>(hashes.size()) | 1U);
  std::vector<std::uint32_t> starts((std::size_t{1} << (32 - shift)) + 1);
  for (const std::uint32_t hash : hashes) {
    ++starts[(hash >> shift) + 1];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::uint32_t> sorted(hashes.size());
  for (const std::uint32_t hash : hashes) {
    sorted[starts[hash >> shift]++] = hash;
  }

  std::size_t moves = 0;
  for (std::size_t next = 1; next < sorted.size() && moves <= most_moves_per_hash * sorted.size(); ++next) {
    for (std::size_t place = next; place > 0 && sorted[place] < sorted[place - 1]; --place, ++moves) {
      std::swap(sorted[place], sorted[place - 1]);
    }
  }
  if (moves > most_moves_per_hash * sorted.size()) {
    std::ranges::sort(sorted);  // Repetitive code can crowd one bucket.
  }
  return {sorted.begin(), std::unique(sorted.begin(), sorted.end())};
}

GramSets gram_sets_of(const FingerprintIndex& index, std::span<const DocumentId> documents) {
  GramSets sets;
  std::vector<std::uint32_t> grams;
  for (const View view : k_views) {
    grams.clear();
    for (const DocumentId document : documents) {
      append_grams(index.profile(document), view, grams);
    }
    sets[view] = distinct_ascending(grams);
  }
  return sets;
}

}  // namespace twinprint
