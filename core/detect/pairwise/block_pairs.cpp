#include "core/detect/pairwise/block_pairs.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>

#include "core/detect/matching/coverage.hpp"
#include "core/detect/matching/gram_table.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_pairs_scored_in_full = 400;
constexpr std::size_t k_partners_per_block = 6;
constexpr std::uint32_t k_holders_per_key = 16;

using BlockIndices = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// Finds the blocks that share the most keys with another. A key counts for less the more blocks hold it.
class KeyIndex {
 public:
  explicit KeyIndex(const std::vector<PlacedBlock>& blocks) : m_table(all_keys(blocks)) {
    for (std::uint32_t block = 0; block < blocks.size(); ++block) {
      m_holders.insert(m_holders.end(), blocks[block].keys.size(), block);
    }
  }

  /// Looks only among the blocks before `end`.
  std::vector<std::uint32_t> nearest(const PlacedBlock& block, std::size_t end) const {
    std::map<std::uint32_t, double> votes;
    for (const std::uint64_t key : block.keys) {
      std::uint32_t place = m_table.first(key);
      const std::uint32_t holders = m_table.count_from(place);
      for (std::uint32_t seen = 0; seen < std::min(holders, k_holders_per_key) && m_holders[place] < end; ++seen) {
        votes[m_holders[place]] += 1.0 / holders;
        place = m_table.next(place);
      }
    }
    std::vector<std::pair<std::uint32_t, double>> ranked(votes.begin(), votes.end());
    std::ranges::stable_sort(ranked, std::greater{}, [](const auto& vote) { return vote.second; });
    std::vector<std::uint32_t> best(std::min(ranked.size(), k_partners_per_block));
    for (std::size_t rank = 0; rank < best.size(); ++rank) {
      best[rank] = ranked[rank].first;
    }
    return best;
  }

 private:
  static std::vector<std::uint64_t> all_keys(const std::vector<PlacedBlock>& blocks) {
    std::vector<std::uint64_t> keys;
    for (const PlacedBlock& block : blocks) {
      keys.insert(keys.end(), block.keys.begin(), block.keys.end());
    }
    return keys;
  }

  GramTable m_table;
  std::vector<std::uint32_t> m_holders;  ///< The block of each key.
};

/// The pairs worth judging, ascending. Given one side twice, it looks only for earlier partners.
BlockIndices candidate_pairs(const std::vector<PlacedBlock>& a, const std::vector<PlacedBlock>& b) {
  const bool one_side = &a == &b;
  BlockIndices pairs;
  if (a.size() * b.size() <= k_pairs_scored_in_full) {
    for (std::uint32_t x = 0; x < a.size(); ++x) {
      for (std::uint32_t y = one_side ? x + 1 : 0; y < b.size(); ++y) {
        pairs.emplace_back(x, y);
      }
    }
    return pairs;
  }
  const KeyIndex keys_of_a(a);
  for (std::uint32_t y = 0; y < b.size(); ++y) {
    for (const std::uint32_t x : keys_of_a.nearest(b[y], one_side ? y : a.size())) {
      pairs.emplace_back(x, y);
    }
  }
  if (!one_side) {
    const KeyIndex keys_of_b(b);
    for (std::uint32_t x = 0; x < a.size(); ++x) {
      for (const std::uint32_t y : keys_of_b.nearest(a[x], b.size())) {
        pairs.emplace_back(x, y);
      }
    }
  }
  sort_unique(pairs);
  return pairs;
}

/// The candidates that are clones, those with the most matched code first.
std::vector<BlockPair> scored_pairs(const BlockText& a, const BlockText& b, const BlockScorer& scorer) {
  std::vector<BlockPair> pairs;
  for (const auto& [x, y] : candidate_pairs(a.blocks, b.blocks)) {
    const bool nested = &a == &b && a.blocks[x].codes.end > b.blocks[y].codes.first;
    if (nested || std::max(a.blocks[x].lines, b.blocks[y].lines) < scorer.min_lines) {
      continue;
    }
    if (const std::optional<double> similarity = scorer.similarity(x, y)) {
      pairs.push_back({x, y, *similarity});
    }
  }
  std::ranges::stable_sort(pairs, std::greater{}, [&](const BlockPair& pair) {
    return pair.similarity * std::min(a.blocks[pair.a].own_codes, b.blocks[pair.b].own_codes);
  });
  return pairs;
}

/// Covers the blocks of any length that both sides have code for code.
void cover_equal_blocks(const SideText& a, const SideText& b, Coverage& in_a, Coverage& in_b) {
  const auto codes_before = [](Codes x, Codes y) { return std::ranges::lexicographical_compare(x, y); };
  std::multimap<Codes, Stretch, decltype(codes_before)> unclaimed;
  for (const PlacedBlock& block : place_blocks(a, 1)) {
    unclaimed.emplace(a.codes_in(block.codes), block.codes);
  }
  for (const PlacedBlock& block : place_blocks(b, 1)) {
    const Codes codes = b.codes_in(block.codes);
    if (const auto twin = unclaimed.lower_bound(codes);
        twin != unclaimed.end() && std::ranges::equal(twin->first, codes)) {
      in_a.cover(twin->second);
      in_b.cover(block.codes);
      unclaimed.erase(twin);
    }
  }
}

}  // namespace

std::vector<BlockPair> pair_blocks(const BlockText& a, const BlockText& b, const BlockScorer& scorer) {
  const std::vector<BlockPair> clones = scored_pairs(a, b, scorer);
  Coverage in_a(a.text.codes());
  Coverage in_b(b.text.codes());
  std::vector<BlockPair> kept;
  // One to one as far as that goes; then a block may be the partner of a second.
  for (const int free_ends_needed : {2, 1}) {
    for (const BlockPair& pair : clones) {
      const Stretch x = a.blocks[pair.a].codes;
      const Stretch y = b.blocks[pair.b].codes;
      if ((in_a.uncovered(x) > 0 ? 1 : 0) + (in_b.uncovered(y) > 0 ? 1 : 0) >= free_ends_needed) {
        in_a.cover(x);
        in_b.cover(y);
        kept.push_back(pair);
      }
    }
  }
  return kept;
}

std::vector<BlockPair> pair_repeated_blocks(const BlockText& side, const BlockScorer& scorer) {
  Coverage repeats(side.text.codes());
  std::vector<BlockPair> kept;
  for (const BlockPair& pair : scored_pairs(side, side, scorer)) {
    if (const Stretch repeat = side.blocks[pair.b].codes; repeats.uncovered(repeat) > 0) {
      repeats.cover(repeat);
      kept.push_back(pair);
    }
  }
  return kept;
}

Comparison score_block_pairs(const BlockText& a, const BlockText& b, const std::vector<BlockPair>& pairs) {
  Coverage in_a(a.text.codes());
  Coverage in_b(b.text.codes());
  double best = 0;
  for (const BlockPair& pair : pairs) {
    in_a.cover(a.blocks[pair.a].codes, pair.similarity);
    in_b.cover(b.blocks[pair.b].codes, pair.similarity);
    best = std::max(best, pair.similarity);
  }
  // Short blocks prove nothing alone, but without them not even a full copy would score 1.
  if (!pairs.empty()) {
    cover_equal_blocks(a.text, b.text, in_a, in_b);
  }
  Comparison comparison = scored(in_a.tally(), in_b.tally());
  comparison.metrics = {{"block_pairs", static_cast<double>(pairs.size())}, {"best_similarity", best}};
  return comparison;
}

}  // namespace twinprint
