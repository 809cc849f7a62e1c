// The method of Sherlock: windows of n-grams that are similar as sets.

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "core/detect/entries.hpp"
#include "core/detect/matching/coverage.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/detect/pairwise/ngram_text.hpp"
#include "core/detect/pairwise/ngram_windows.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"

namespace twinprint {
namespace {

PairwiseDetector::Traits ngram_traits(const Parameters& parameters) {
  if (whole_parameter(parameters, "normalise") == 1) {
    return {.sequence = "tokens-1", .read = read_normalised, .winnowing = {.k = 16, .w = 6}, .flag_threshold = 0.95};
  }
  const std::uint32_t size = whole_parameter(parameters, "ngram-size");
  return {.sequence = "lines-2 width=" + std::to_string(size),
          .read = [size](const Document& document) { return read_lines(document, size); },
          .winnowing = {.k = 32, .w = 16},
          .flag_threshold = 0.8};
}

class NgramDetector : public PairwiseDetector {
 public:
  explicit NgramDetector(const Parameters& parameters)
      : PairwiseDetector(ngram_traits(parameters)),
        m_size(whole_parameter(parameters, "ngram-size")),
        m_min_tokens(whole_parameter(parameters, "min-tokens")),
        m_rules{std::max(whole_parameter(parameters, "min-window"), 1U), parameters.at("threshold")} {}

  Comparison compare(Side side_a, Side side_b) const override {
    const GramText a = grams_of(side_a);
    const GramText b = grams_of(side_b);
    const std::vector<GramWindow> windows = windows_between(a.grams.codes, b.grams.codes, m_rules);
    Coverage in_a(a.grams.codes);
    Coverage in_b(b.grams.codes);
    std::vector<TokenMatch> matches;
    double total_similarity = 0;
    for (const GramWindow& window : windows) {
      if (const std::optional<TokenMatch> match = match_of(a, b, window)) {
        in_a.cover(window.run.in_a());
        in_b.cover(window.run.in_b());
        total_similarity += window.similarity;
        matches.push_back(*match);
      }
    }
    Comparison comparison = scored(in_a.tally(), in_b.tally());
    comparison.metrics = {
        {"windows", static_cast<double>(windows.size())},
        {"mean_similarity", matches.empty() ? 0 : total_similarity / static_cast<double>(matches.size())}};
    comparison.matches = std::move(matches);
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const GramText text = grams_of(files);
    std::vector<TokenMatch> matches;
    for (const GramWindow& window : repeated_windows(text.grams.codes, m_rules)) {
      if (const std::optional<TokenMatch> match = match_of(text, text, window)) {
        matches.push_back(*match);
      }
    }
    return without_self_overlap(std::move(matches));
  }

 private:
  struct GramText {
    SideText text;
    Ngrams grams;
  };

  GramText grams_of(Side files) const {
    SideText text = text_of(files);
    Ngrams grams(text.codes(), m_size);
    return {std::move(text), std::move(grams)};
  }

  /// None for a window so short that any two programs could share it.
  std::optional<TokenMatch> match_of(const GramText& a, const GramText& b, const GramWindow& window) const {
    const TokenMatch match = aligned_match(a.text, a.grams.text_of(window.run.in_a()), b.text,
                                           b.grams.text_of(window.run.in_b()), window.similarity);
    return std::min(match.a.size(), match.b.size()) >= m_min_tokens ? std::optional(match) : std::nullopt;
  }

  std::uint32_t m_size;
  std::uint32_t m_min_tokens;
  WindowRules m_rules;
};

}  // namespace

CatalogEntry ngram_entry() {
  return {{"ngram",
           "Windows of character n-grams, compared as sets (the method of Sherlock)",
           {{"ngram-size", 4, 1, 10, true, "Characters in an n-gram"},
            {"min-window", 5, 0, 20, true, "The fewest n-grams in a window"},
            {"threshold", 0.8, 0, 1, false, "The Jaccard similarity below which a window ends"},
            {"min-tokens", 12, 0, 10'000, true, "The fewest tokens in a window that counts as a match"},
            {"normalise", 0, 0, 1, true, "1 makes n-grams of tokens, blind to names, literals and layout"}}},
          construct_detector<NgramDetector>};
}

}  // namespace twinprint
