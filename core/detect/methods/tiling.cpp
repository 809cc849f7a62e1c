// Clones of type 3: blocks that greedy string tiling mostly covers.

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>

#include "core/detect/methods/block_pairs.hpp"
#include "core/detect/methods/clone_size.hpp"
#include "core/detect/methods/likeness.hpp"
#include "core/detect/methods/method.hpp"
#include "core/detect/run_search.hpp"
#include "core/detect/string_tiling.hpp"
#include "core/detect/token_match.hpp"

namespace twinprint {
namespace {

constexpr std::uint32_t k_tiling_key_window = 4;

struct TiledText : BlockText {
  std::vector<std::vector<std::uint32_t>> bags;  ///< Each block's own codes, sorted.

  Codes codes_of(std::uint32_t block) const { return text.codes_in(blocks[block].codes); }
};

std::size_t part_holding(const std::vector<Stretch>& parts, std::uint32_t position) {
  return static_cast<std::size_t>(std::ranges::upper_bound(parts, position, {}, &Stretch::end) - parts.begin());
}

Stretch hull(Stretch x, Stretch y) { return {std::min(x.first, y.first), std::max(x.end, y.end)}; }

class TilingDetector : public ReadingDetector {
 public:
  explicit TilingDetector(const Parameters& parameters)
      : ReadingDetector(
            {.reading = "tokens-1", .read = read_normalised, .winnowing = {.k = 16, .w = 6}, .flag_threshold = 0.9}),
        m_least(parameters),
        m_min_tile(whole_parameter(parameters, "min-tile")),
        m_similarity(percent_parameter(parameters, "similarity")),
        m_prefilter(percent_parameter(parameters, "prefilter")) {}

  Comparison compare(Side side_a, Side side_b) const override {
    const TiledText a = prepare(side_a);
    const TiledText b = prepare(side_b);
    const std::vector<BlockPair> pairs = pair_blocks(a, b, judge(a, b));
    Comparison comparison = score_block_pairs(a, b, pairs);
    comparison.matches = matches_of(a, b, pairs);
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const TiledText side = prepare(files);
    return matches_of(side, side, pair_repeated_blocks(side, judge(side, side)));
  }

 private:
  TiledText prepare(Side files) const {
    TiledText side{{text_of(files)}};
    side.blocks = place_blocks(side.text, m_least.tokens);
    for (PlacedBlock& block : side.blocks) {
      const Codes codes = side.text.codes_in(block.codes);
      block.keys = GramIndex(codes, {.k = m_min_tile, .w = k_tiling_key_window}).table.hashes();
      std::vector<std::uint32_t>& bag = side.bags.emplace_back(codes.begin(), codes.end());
      std::erase(bag, k_blocked);
      std::ranges::sort(bag);
    }
    return side;
  }

  BlockJudge judge(const TiledText& a, const TiledText& b) const {
    return {m_least.lines, [this, &a, &b](std::uint32_t x, std::uint32_t y) { return similarity_of(a, x, b, y); }};
  }

  std::optional<double> similarity_of(const TiledText& a, std::uint32_t x, const TiledText& b, std::uint32_t y) const {
    const double both = a.blocks[x].own_codes + b.blocks[y].own_codes;
    if (2 * std::min(a.blocks[x].own_codes, b.blocks[y].own_codes) / both < m_similarity ||
        bag_similarity(a.bags[x], b.bags[y]) < m_prefilter) {
      return std::nullopt;
    }
    std::uint32_t covered = 0;
    for (const SharedRun& tile : greedy_tiles(a.codes_of(x), b.codes_of(y), m_min_tile)) {
      covered += tile.length;
    }
    const double similarity = 2 * covered / both;
    return covered > 0 && similarity >= m_similarity ? std::optional(similarity) : std::nullopt;
  }

  /// The two blocks as a whole; where starter or common code divides one, the parts that tiles join.
  std::vector<std::pair<Stretch, Stretch>> matched_parts(const TiledText& a, const TiledText& b,
                                                         const BlockPair& pair) const {
    const Stretch x = a.blocks[pair.a].codes;
    const Stretch y = b.blocks[pair.b].codes;
    const std::vector<Stretch> parts_a = own_stretches(a.text, x);
    const std::vector<Stretch> parts_b = own_stretches(b.text, y);
    if (parts_a.size() == 1 && parts_b.size() == 1) {
      return {{parts_a.front(), parts_b.front()}};
    }
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> index_of;
    std::vector<std::pair<Stretch, Stretch>> joined;
    for (const SharedRun& found : greedy_tiles(a.codes_of(pair.a), b.codes_of(pair.b), m_min_tile)) {
      const SharedRun tile{x.first + found.a, y.first + found.b, found.length};
      const auto [entry, is_new] =
          index_of.try_emplace({part_holding(parts_a, tile.a), part_holding(parts_b, tile.b)}, joined.size());
      auto& [in_a, in_b] = is_new ? joined.emplace_back(tile.in_a(), tile.in_b()) : joined[entry->second];
      in_a = hull(in_a, tile.in_a());
      in_b = hull(in_b, tile.in_b());
    }
    return joined;
  }

  std::vector<TokenMatch> matches_of(const TiledText& a, const TiledText& b,
                                     const std::vector<BlockPair>& pairs) const {
    std::vector<TokenMatch> matches;
    for (const BlockPair& pair : pairs) {
      for (const auto& [in_a, in_b] : matched_parts(a, b, pair)) {
        const TokenMatch match{a.text.span_of(in_a), b.text.span_of(in_b), CloneType::gapped, pair.similarity};
        matches.push_back(classified(a.text, b.text, match));
      }
    }
    return matches;
  }

  CloneSize m_least;
  std::uint32_t m_min_tile;
  double m_similarity;
  double m_prefilter;
};

}  // namespace

CatalogEntry tiling_method() {
  return {{"tiling",
           "Functions with statements added, removed or moved (type 3 clones), by greedy string tiling",
           {{"similarity", 70, 0, 100, false, "The percentage of two blocks that tiles must cover"},
            {"min-tile", 5, 1, 1000, true, "The fewest tokens in a tile"},
            {"prefilter", 30, 0, 100, false, "The percentage by which two blocks' token counts must agree to be tiled"},
            k_min_tokens,
            k_min_lines}},
          make_method<TilingDetector>};
}

}  // namespace twinprint
