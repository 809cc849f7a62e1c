#include "core/detect/auto/chance.hpp"

#include <algorithm>
#include <vector>

#include "core/detect/auto/packed_token.hpp"
#include "core/fingerprint/fingerprint.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

// Shapes are counted as distinct runs of this many tokens, so that a list counts as one of its items.
constexpr std::size_t k_shape_run = 4;
// With so many shapes, a match is no chance if its names correspond one to one; and with the second, whatever they are.
constexpr std::size_t k_shapes_of_renamed_code = 24;
constexpr std::size_t k_shapes_beyond_chance = 60;

std::size_t count_shapes(std::span<const WordPair> words) {
  std::vector<std::uint32_t> shapes(words.size());
  std::ranges::transform(words, shapes.begin(), [](const WordPair& pair) { return PackedToken(pair.first).shape(); });
  std::vector<std::uint64_t> runs = kgram_hashes(shapes, k_shape_run);
  sort_unique(runs);
  return runs.size();
}

/// The distinct pairs of spellings among the tokens of kinds up to `last`.
std::vector<WordPair> spelling_pairs(std::span<const WordPair> words, TokenKind last) {
  std::vector<WordPair> pairs;
  for (const auto& [a, b] : words) {
    if (PackedToken(a).kind() <= last) {
      pairs.emplace_back(PackedToken(a).spelling(), PackedToken(b).spelling());
    }
  }
  sort_unique(pairs);
  return pairs;
}

/// Whether few names stand against more than one name of the other side.
bool correspond_one_to_one(std::span<const WordPair> names) {
  const auto count_distinct = [&](std::uint32_t WordPair::* side) {
    std::vector<std::uint32_t> spellings(names.size());
    std::ranges::transform(names, spellings.begin(), side);
    sort_unique(spellings);
    return spellings.size();
  };
  return 5 * std::min(count_distinct(&WordPair::first), count_distinct(&WordPair::second)) >= 4 * names.size();
}

}  // namespace

bool ChanceFilter::admits(std::span<const WordPair> words) {
  const std::vector<WordPair> wording = spelling_pairs(words, TokenKind::string);
  const std::vector<WordPair> names = spelling_pairs(words, TokenKind::name);
  const auto agrees = [&](const WordPair& pair) { return pair.first == pair.second || m_renamings.contains(pair); };
  const std::size_t shapes = count_shapes(words);
  const bool admitted = 2 * std::ranges::count_if(wording, agrees) >= std::ssize(wording) ||
                        shapes >= (correspond_one_to_one(names) ? k_shapes_of_renamed_code : k_shapes_beyond_chance);
  if (admitted) {
    m_renamings.insert(names.begin(), names.end());
  }
  return admitted;
}

}  // namespace twinprint
