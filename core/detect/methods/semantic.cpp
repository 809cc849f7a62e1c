// Clones of type 4: blocks that behave alike, however they are written.

#include <algorithm>
#include <optional>
#include <utility>

#include "core/detect/methods/block_pairs.hpp"
#include "core/detect/methods/clone_size.hpp"
#include "core/detect/methods/meaning.hpp"
#include "core/detect/methods/method.hpp"
#include "core/detect/token_match.hpp"

namespace twinprint {
namespace {

/// Two blocks are compared only if the shorter control flow is at least this part of the longer.
constexpr double k_least_control_flow_ratio = 0.3;

struct MeantText : BlockText {
  std::vector<Meaning> meanings;  ///< Of each block.
};

/// Outside functions, code without a branch or loop is mostly declarations, which all look alike.
bool has_behaviour(const Block& block, const Meaning& meaning) {
  return !meaning.nodes.empty() && (block.is_function || !meaning.control_flow.empty());
}

/// Blocks are not aligned, so one that starter or common code divides is shown by its longest part.
TokenSpan shown_span(const BlockText& side, std::uint32_t block) {
  return side.text.span_of(std::ranges::max(own_stretches(side.text, side.blocks[block].codes), {}, &Stretch::size));
}

std::vector<TokenMatch> semantic_matches(const BlockText& a, const BlockText& b, const std::vector<BlockPair>& pairs) {
  std::vector<TokenMatch> matches(pairs.size());
  std::ranges::transform(pairs, matches.begin(), [&](const BlockPair& pair) {
    return classified(a.text, b.text,
                      {shown_span(a, pair.a), shown_span(b, pair.b), CloneType::semantic, pair.similarity});
  });
  return matches;
}

class SemanticDetector : public ReadingDetector {
 public:
  // Honest answers to one task behave alike, so there is no flag threshold.
  explicit SemanticDetector(const Parameters& parameters)
      : ReadingDetector({.reading = "tokens-1 sketches-1",
                         .read = read_normalised,
                         .winnowing = Winnowing::guaranteeing(CloneSize(parameters).tokens)}),
        m_least(parameters),
        m_similarity(percent_parameter(parameters, "similarity")) {}

  /// The winnowed tokens tell which code is common. The sketches bring together blocks that share no such run;
  /// each stands on one token only, as a common sketch does not make its block common code.
  std::vector<Fingerprint> fingerprint(const Document& document) const override {
    std::vector<Fingerprint> fingerprints = ReadingDetector::fingerprint(document);
    for (const Block& block : blocks_of(document, 0, m_least.tokens)) {
      if (const Meaning meaning = meaning_of(document, block); has_behaviour(block, meaning)) {
        // The middle is the least likely to be starter code, whose fingerprints are not indexed.
        const std::uint32_t middle = block.span.first + block.span.size() / 2;
        for (const std::uint64_t hash : sketch_of(meaning)) {
          fingerprints.push_back({hash, middle, middle + 1});
        }
      }
    }
    std::ranges::stable_sort(fingerprints, {}, &Fingerprint::first_token);
    return fingerprints;
  }

  Comparison compare(Side side_a, Side side_b) const override {
    const MeantText a = prepare(side_a);
    const MeantText b = prepare(side_b);
    const std::vector<BlockPair> pairs = pair_blocks(a, b, judge(a, b));
    Comparison comparison = score_block_pairs(a, b, pairs);
    comparison.matches = semantic_matches(a, b, pairs);
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const MeantText side = prepare(files);
    return semantic_matches(side, side, pair_repeated_blocks(side, judge(side, side)));
  }

 private:
  MeantText prepare(Side files) const {
    MeantText side{{text_of(files)}};
    for (PlacedBlock& placed : place_blocks(side.text, m_least.tokens)) {
      const ComparedFile& file = files[placed.block.span.file];
      if (Meaning meaning = meaning_of(*file.document, placed.block, file.marks);
          has_behaviour(placed.block, meaning)) {
        placed.keys = sketch_of(meaning);
        side.blocks.push_back(std::move(placed));
        side.meanings.push_back(std::move(meaning));
      }
    }
    return side;
  }

  BlockJudge judge(const MeantText& a, const MeantText& b) const {
    return {m_least.lines,
            [this, &a, &b](std::uint32_t x, std::uint32_t y) { return similarity_of(a.meanings[x], b.meanings[y]); }};
  }

  std::optional<double> similarity_of(const Meaning& a, const Meaning& b) const {
    const auto [shorter, longer] = std::minmax({a.control_flow.size(), b.control_flow.size()});
    if (static_cast<double>(shorter) < k_least_control_flow_ratio * static_cast<double>(longer)) {
      return std::nullopt;
    }
    const double similarity = meaning_similarity(a, b);
    return similarity > 0 && similarity >= m_similarity ? std::optional(similarity) : std::nullopt;
  }

  CloneSize m_least;
  double m_similarity;
};

}  // namespace

CatalogEntry semantic_method() {
  return {{"semantic",
           "Functions that behave alike (type 4 clones); never flags a pair on its own",
           {{"similarity", 80, 0, 100, false, "The percentage by which two blocks' graphs and behaviour must agree"},
            k_min_tokens,
            k_min_lines}},
          make_method<SemanticDetector>};
}

}  // namespace twinprint
