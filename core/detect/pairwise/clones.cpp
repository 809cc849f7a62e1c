// Clones of types 1 and 2: equal tokens, or equal but for names and literals.

#include <algorithm>

#include "core/detect/entries.hpp"
#include "core/detect/matching/run_search.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"

namespace twinprint {
namespace {

class ClonesDetector : public PairwiseDetector {
 public:
  explicit ClonesDetector(const Parameters& parameters)
      : PairwiseDetector({.sequence = "tokens-1",
                          .read = read_normalised,
                          .winnowing = Winnowing::guaranteeing(CloneSize(parameters).tokens),
                          .flag_threshold = 0.9}),
        m_least(parameters) {}

  Comparison compare(Side side_a, Side side_b) const override {
    const SideText a = text_of(side_a);
    const SideText b = text_of(side_b);
    const std::vector<SharedRun> clones =
        with_enough_lines(a, b, runs_between(index(a), index(b), Reach::maximal).runs);
    Coverage in_a(a.codes());
    Coverage in_b(b.codes());
    for (const SharedRun& clone : clones) {
      in_a.cover(clone.in_a());
      in_b.cover(clone.in_b());
    }
    Comparison comparison = scored(in_a.tally(), in_b.tally());
    comparison.matches = aligned_matches(a, b, clones);
    const auto count = [&](CloneType type) {
      return static_cast<double>(std::ranges::count(comparison.matches, type, &TokenMatch::type));
    };
    comparison.metrics = {{"exact_clones", count(CloneType::exact)},
                          {"renamed_clones", count(CloneType::renamed)},
                          {"longest_clone", clones.empty() ? 0.0 : clones.front().length}};
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const SideText text = text_of(files);
    return aligned_matches(text, text, with_enough_lines(text, text, repeated_runs(index(text), Reach::maximal)));
  }

 private:
  GramIndex index(const SideText& text) const { return {text.codes(), {.k = m_least.tokens, .w = 1}}; }

  /// One side with enough lines will do: joining the lines of a copy must not hide it.
  std::vector<SharedRun> with_enough_lines(const SideText& a, const SideText& b, std::vector<SharedRun> runs) const {
    std::erase_if(runs, [&](const SharedRun& run) {
      return std::max(a.lines_of(a.span_of(run.in_a())), b.lines_of(b.span_of(run.in_b()))) < m_least.lines;
    });
    return runs;
  }

  CloneSize m_least;
};

}  // namespace

CatalogEntry clones_entry() {
  return {{"clones", "Exact and renamed clones (types 1 and 2)", {k_min_tokens, k_min_lines}},
          construct_detector<ClonesDetector>};
}

}  // namespace twinprint
