// The method of MOSS: winnowed hashes of normalised characters.

#include "core/detect/entries.hpp"
#include "core/detect/matching/run_search.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"

namespace twinprint {
namespace {

/// The characters without white space, and with one letter for any name or keyword.
CodeSequence read_characters(const Document& document) {
  CodeSequence sequence;
  sequence.reserve(2 * document.tokens.size());
  for (const std::uint32_t index : tokens_outside_imports(document)) {
    const Token& token = document.tokens[index];
    if (token.kind == TokenKind::name || token.kind == TokenKind::keyword) {
      sequence.add('V', index);
      continue;
    }
    for_each_character(document.text_of(token), [&](std::uint32_t character) {
      if (!is_white_space(character)) {
        sequence.add(character, index);
      }
    });
  }
  return sequence;
}

class WinnowDetector : public PairwiseDetector {
 public:
  explicit WinnowDetector(const Parameters& parameters)
      : PairwiseDetector({.sequence = "characters-2",
                          .read = read_characters,
                          .winnowing = {whole_parameter(parameters, "k"), whole_parameter(parameters, "w")},
                          .flag_threshold = 0.9}) {}

  Comparison compare(Side a, Side b) const override {
    const SideText text_a = text_of(a);
    const SideText text_b = text_of(b);
    const TwoWayRuns found = runs_between({text_a.codes(), winnowing()}, {text_b.codes(), winnowing()});
    Comparison comparison = scored(found.a, found.b);
    comparison.matches = aligned_matches(text_a, text_b, found.runs);
    comparison.metrics = {{"matched_characters_a", found.a.matched}, {"matched_characters_b", found.b.matched}};
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const SideText text = text_of(files);
    return without_self_overlap(aligned_matches(text, text, repeated_runs({text.codes(), winnowing()})));
  }
};

}  // namespace

CatalogEntry winnow_entry() {
  return {{"winnow",
           "Winnowed hashes of characters, blind to names and layout (the method of MOSS)",
           {{"k", 25, 1, 1024, true, "Characters in a hashed stretch; nothing shorter is a match"},
            {"w", 12, 1, 1024, true, "Hashes in a window; every shared run of w+k-1 characters is found"}}},
          construct_detector<WinnowDetector>};
}

}  // namespace twinprint
