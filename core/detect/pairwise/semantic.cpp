// Clones of type 4: blocks that behave alike, however they are written.

#include <algorithm>

#include "core/detect/entries.hpp"
#include "core/detect/pairwise/block_detector.hpp"
#include "core/detect/pairwise/meaning.hpp"

namespace twinprint {
namespace {

/// Two blocks are compared only if the shorter control flow is at least this part of the longer.
constexpr double k_least_control_flow_ratio = 0.3;

/// Outside functions, code without a branch or loop is mostly declarations, which all look alike.
std::optional<Meaning> behaviour_of(const Document& document, const Block& block, std::span<const TokenMark> marks) {
  Meaning meaning = meaning_of(document, block, marks);
  if (meaning.nodes.empty() || (!block.is_function && meaning.control_flow.empty())) {
    return std::nullopt;
  }
  return meaning;
}

class SemanticDetector : public BlockDetector<Meaning> {
 public:
  // Honest answers to one task behave alike, so there is no flag threshold.
  explicit SemanticDetector(const Parameters& parameters)
      : BlockDetector({.sequence = "tokens-1 sketches-1",
                       .read = read_normalised,
                       .winnowing = Winnowing::guaranteeing(CloneSize(parameters).tokens)},
                      parameters, CloneType::semantic) {}

  /// The winnowed tokens tell which code is common. The sketches bring together blocks that share no such run;
  /// each stands on one token only, as a common sketch does not make its block common code.
  std::vector<Fingerprint> fingerprint(const Document& document) const override {
    std::vector<Fingerprint> fingerprints = BlockDetector::fingerprint(document);
    for (const Block& block : blocks_of(document, 0, min_tokens())) {
      if (const std::optional<Meaning> meaning = behaviour_of(document, block, {})) {
        // The middle is the least likely to be starter code, whose fingerprints are not indexed.
        const std::uint32_t middle = block.span.first + block.span.size() / 2;
        for (const std::uint64_t hash : sketch_of(*meaning)) {
          fingerprints.push_back({hash, middle, middle + 1});
        }
      }
    }
    std::ranges::stable_sort(fingerprints, {}, &Fingerprint::first_token);
    return fingerprints;
  }

 private:
  std::optional<Meaning> describe(const SideText& text, const PlacedBlock& placed) const override {
    const ComparedFile& file = text.files()[placed.block.span.file];
    return behaviour_of(*file.document, placed.block, file.marks);
  }

  std::vector<std::uint64_t> keys_of(const Meaning& meaning) const override { return sketch_of(meaning); }

  double similarity_of(const Meaning& a, const Meaning& b) const override {
    const auto [shorter, longer] = std::minmax({a.control_flow.size(), b.control_flow.size()});
    const bool comparable = static_cast<double>(shorter) >= k_least_control_flow_ratio * static_cast<double>(longer);
    return comparable ? meaning_similarity(a, b) : 0;
  }

  /// Blocks are not aligned, so one that starter or common code divides is shown by its longest part.
  StretchPairs shown_parts(const SideText& a, Stretch x, const SideText& b, Stretch y) const override {
    return {{std::ranges::max(own_stretches(a, x), {}, &Stretch::size),
             std::ranges::max(own_stretches(b, y), {}, &Stretch::size)}};
  }
};

}  // namespace

CatalogEntry semantic_entry() {
  return {{"semantic",
           "Functions that behave alike (type 4 clones); never flags a pair on its own",
           {{"similarity", 80, 0, 100, false, "The percentage by which two blocks' graphs and behaviour must agree"},
            k_min_tokens,
            k_min_lines}},
          construct_detector<SemanticDetector>};
}

}  // namespace twinprint
