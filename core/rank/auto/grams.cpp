#include "core/rank/auto/grams.hpp"

#include "core/fingerprint/rolling_hash.hpp"
#include "core/rank/auto/own_code.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {

Grams grams_of(std::span<const std::span<const std::uint32_t>> files) {
  Grams grams;
  const auto add = [&](std::size_t view, std::span<const std::uint32_t> codes, std::size_t length) {
    for (const std::uint64_t hash : kgram_hashes(codes, length)) {
      grams[view].push_back(static_cast<std::uint32_t>(hash));
    }
  };
  for (const std::span<const std::uint32_t> words : files) {
    std::vector<std::uint32_t> codes = shapes_of(words);
    add(0, codes, 8);
    add(1, codes, 16);
    std::ranges::transform(words, codes.begin(), [](std::uint32_t word) { return PackedToken(word).spelling(); });
    add(2, codes, 3);
  }
  for (std::vector<std::uint32_t>& view : grams) {
    sort_unique(view);
  }
  return grams;
}

}  // namespace twinprint
