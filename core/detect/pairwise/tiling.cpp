// Clones of type 3: blocks that greedy string tiling mostly covers.

#include <algorithm>
#include <cstddef>
#include <map>

#include "core/detect/entries.hpp"
#include "core/detect/matching/run_search.hpp"
#include "core/detect/pairwise/block_detector.hpp"
#include "core/detect/pairwise/similarity.hpp"

namespace twinprint {
namespace {

constexpr std::uint32_t k_tiling_key_window = 4;

struct BlockTokens {
  Codes codes;
  std::vector<std::uint32_t> bag;  ///< Those that are not blocked, sorted.
};

std::size_t part_holding(const std::vector<Stretch>& parts, std::uint32_t position) {
  return static_cast<std::size_t>(std::ranges::upper_bound(parts, position, {}, &Stretch::end) - parts.begin());
}

Stretch hull(Stretch x, Stretch y) { return {std::min(x.first, y.first), std::max(x.end, y.end)}; }

class TilingDetector : public BlockDetector<BlockTokens> {
 public:
  explicit TilingDetector(const Parameters& parameters)
      : BlockDetector(
            {.sequence = "tokens-1", .read = read_normalised, .winnowing = {.k = 16, .w = 6}, .flag_threshold = 0.95},
            parameters, CloneType::gapped),
        m_min_tile(whole_parameter(parameters, "min-tile")),
        m_prefilter(percent_parameter(parameters, "prefilter")) {}

 private:
  std::optional<BlockTokens> describe(const SideText& text, const PlacedBlock& block) const override {
    const Codes codes = text.codes_in(block.codes);
    BlockTokens tokens{codes, {codes.begin(), codes.end()}};
    std::erase(tokens.bag, k_blocked);
    std::ranges::sort(tokens.bag);
    return tokens;
  }

  std::vector<std::uint64_t> keys_of(const BlockTokens& block) const override {
    return GramIndex(block.codes, {.k = m_min_tile, .w = k_tiling_key_window}).table.hashes();
  }

  double similarity_of(const BlockTokens& a, const BlockTokens& b) const override {
    const auto with_tiles_on = [&](std::size_t tokens) {
      return static_cast<double>(2 * tokens) / static_cast<double>(a.bag.size() + b.bag.size());
    };
    if (with_tiles_on(std::min(a.bag.size(), b.bag.size())) < least_similarity() ||
        bag_similarity(a.bag, b.bag) < m_prefilter) {
      return 0;
    }
    std::size_t covered = 0;
    for (const SharedRun& tile : greedy_tiles(a.codes, b.codes, m_min_tile)) {
      covered += tile.length;
    }
    return with_tiles_on(covered);
  }

  /// The two blocks as a whole; where starter or common code divides one, the parts that tiles join.
  StretchPairs shown_parts(const SideText& a, Stretch x, const SideText& b, Stretch y) const override {
    const std::vector<Stretch> parts_a = own_stretches(a, x);
    const std::vector<Stretch> parts_b = own_stretches(b, y);
    if (parts_a.size() == 1 && parts_b.size() == 1) {
      return {{parts_a.front(), parts_b.front()}};
    }
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> index_of;
    StretchPairs joined;
    for (const SharedRun& found : greedy_tiles(a.codes_in(x), b.codes_in(y), m_min_tile)) {
      const SharedRun tile{x.first + found.a, y.first + found.b, found.length};
      const auto [entry, is_new] =
          index_of.try_emplace({part_holding(parts_a, tile.a), part_holding(parts_b, tile.b)}, joined.size());
      auto& [in_a, in_b] = is_new ? joined.emplace_back(tile.in_a(), tile.in_b()) : joined[entry->second];
      in_a = hull(in_a, tile.in_a());
      in_b = hull(in_b, tile.in_b());
    }
    return joined;
  }

  std::uint32_t m_min_tile;
  double m_prefilter;
};

}  // namespace

CatalogEntry tiling_entry() {
  return {{"tiling",
           "Functions with statements added, removed or moved (type 3 clones), by greedy string tiling",
           {{"similarity", 70, 0, 100, false, "The percentage of two blocks that tiles must cover"},
            {"min-tile", 5, 1, 1000, true, "The fewest tokens in a tile"},
            {"prefilter", 30, 0, 100, false, "The percentage by which two blocks' token counts must agree to be tiled"},
            k_min_tokens,
            k_min_lines}},
          construct_detector<TilingDetector>};
}

}  // namespace twinprint
