#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/detect/matching/side_text.hpp"
#include "core/detect/pairwise/block_pairs.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"

namespace twinprint {

using StretchPairs = std::vector<std::pair<Stretch, Stretch>>;

/// A detector that pairs whole blocks by a Description that it makes of each. Its sequence has a code for a token.
/// It takes the parameters `min-tokens`, `min-lines` and `similarity`.
template <typename Description>
class BlockDetector : public PairwiseDetector {
 public:
  BlockDetector(Traits traits, const Parameters& parameters, CloneType type)
      : PairwiseDetector(std::move(traits)),
        m_least(parameters),
        m_least_similarity(percent_parameter(parameters, "similarity")),
        m_type(type) {}

  Comparison compare(Side side_a, Side side_b) const final {
    const Described a = described(side_a);
    const Described b = described(side_b);
    const std::vector<BlockPair> pairs = pair_blocks(a, b, scorer(a, b));
    Comparison comparison = score_block_pairs(a, b, pairs);
    comparison.matches = matches_of(a, b, pairs);
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const final {
    const Described side = described(files);
    return matches_of(side, side, pair_repeated_blocks(side, scorer(side, side)));
  }

 protected:
  std::uint32_t min_tokens() const { return m_least.tokens; }
  double least_similarity() const { return m_least_similarity; }

 private:
  struct Described : BlockText {
    std::vector<Description> descriptions;  ///< Of each block.
  };

  /// None for a block that is not to be compared.
  virtual std::optional<Description> describe(const SideText& text, const PlacedBlock& block) const = 0;
  virtual std::vector<std::uint64_t> keys_of(const Description& block) const = 0;
  /// May be 0 wherever it would be below least_similarity().
  virtual double similarity_of(const Description& a, const Description& b) const = 0;
  /// What to show of two paired blocks. No stretch has a blocked code.
  virtual StretchPairs shown_parts(const SideText& a, Stretch x, const SideText& b, Stretch y) const = 0;

  Described described(Side files) const {
    Described side{{text_of(files)}};
    for (PlacedBlock& block : place_blocks(side.text, m_least.tokens)) {
      if (std::optional<Description> description = describe(side.text, block)) {
        block.keys = keys_of(*description);
        side.blocks.push_back(std::move(block));
        side.descriptions.push_back(std::move(*description));
      }
    }
    return side;
  }

  BlockScorer scorer(const Described& a, const Described& b) const {
    return {m_least.lines, [this, &a, &b](std::uint32_t x, std::uint32_t y) {
              const double similarity = similarity_of(a.descriptions[x], b.descriptions[y]);
              return similarity > 0 && similarity >= m_least_similarity ? std::optional(similarity) : std::nullopt;
            }};
  }

  std::vector<TokenMatch> matches_of(const BlockText& a, const BlockText& b,
                                     const std::vector<BlockPair>& pairs) const {
    std::vector<TokenMatch> matches;
    for (const BlockPair& pair : pairs) {
      for (const auto& [x, y] : shown_parts(a.text, a.blocks[pair.a].codes, b.text, b.blocks[pair.b].codes)) {
        matches.push_back(classified(a.text, b.text, {a.text.span_of(x), b.text.span_of(y), m_type, pair.similarity}));
      }
    }
    return matches;
  }

  CloneSize m_least;
  double m_least_similarity;
  CloneType m_type;
};

}  // namespace twinprint
