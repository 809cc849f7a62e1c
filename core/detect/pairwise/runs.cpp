// The method of SIM: the longest runs of equal tokens.

#include <string_view>

#include "core/detect/entries.hpp"
#include "core/detect/matching/run_search.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"

namespace twinprint {
namespace {

/// Tokens as SIM counts them, so that a run's length and a percentage mean the same: an operator is a token for each
/// of its characters, a directive such as `#define` is one, a number is like a name, and semicolons do not count.
CodeSequence read_sim_tokens(const Document& document) {
  CodeSequence sequence;
  sequence.reserve(document.tokens.size());
  for (const std::uint32_t index : tokens_outside_imports(document)) {
    const Token& token = document.tokens[index];
    const std::string_view text = document.text_of(token);
    if (token.kind == TokenKind::name || token.kind == TokenKind::number) {
      sequence.add('V', index);
    } else if (token.kind != TokenKind::symbol || text.starts_with('#')) {
      sequence.add(token.normalised(), index);
    } else if (token.spelling != spelling_of(";")) {
      for_each_character(text, [&](std::uint32_t character) { sequence.add(character, index); });
    }
  }
  return sequence;
}

class RunsDetector : public PairwiseDetector {
 public:
  explicit RunsDetector(const Parameters& parameters)
      : PairwiseDetector({.sequence = "sim-tokens-2",
                          .read = read_sim_tokens,
                          .winnowing = Winnowing::guaranteeing(whole_parameter(parameters, "min-run")),
                          .flag_threshold = 0.9}),
        m_every_run{.k = whole_parameter(parameters, "min-run"), .w = 1} {}

  Comparison compare(Side a, Side b) const override {
    const SideText text_a = text_of(a);
    const SideText text_b = text_of(b);
    const TwoWayRuns found = runs_between({text_a.codes(), m_every_run}, {text_b.codes(), m_every_run});
    Comparison comparison = scored(found.a, found.b);
    comparison.matches = aligned_matches(text_a, text_b, found.runs);
    comparison.metrics = {{"percent_a", k_percent * found.a.share()},
                          {"percent_b", k_percent * found.b.share()},
                          {"longest_run", found.runs.empty() ? 0.0 : found.runs.front().length}};
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const SideText text = text_of(files);
    return without_self_overlap(aligned_matches(text, text, repeated_runs({text.codes(), m_every_run})));
  }

 private:
  Winnowing m_every_run;
};

}  // namespace

CatalogEntry runs_entry() {
  return {{"runs",
           "The longest runs of equal tokens, with one-sided percentages (the method of SIM)",
           {{"min-run", 24, 1, 10'000, true, "The fewest tokens in a run"}}},
          construct_detector<RunsDetector>};
}

}  // namespace twinprint
