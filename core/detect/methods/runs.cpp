// The method of SIM: the longest runs of equal tokens.

#include <string_view>

#include "core/detect/methods/method.hpp"
#include "core/detect/run_search.hpp"
#include "core/detect/token_match.hpp"

namespace twinprint {
namespace {

// A symbol's code is its character. Words lie above those.
constexpr std::uint32_t k_word = 0x100;

std::uint32_t keyword_code(const Token& token) { return (token.spelling >> 1U) | k_word; }

/// Tokens as SIM counts them, so that a run's length and a percentage mean the same: an operator is a token for each
/// of its characters, a number is like a name, and semicolons do not count.
Reading read_sim_tokens(const Document& document) {
  Reading reading;
  reading.reserve(document.tokens.size());
  for (const std::uint32_t index : tokens_outside_imports(document)) {
    const Token& token = document.tokens[index];
    const std::string_view text = document.text_of(token);
    switch (token.kind) {
      case TokenKind::name:
      case TokenKind::number:
        reading.add(k_word, index);
        break;
      case TokenKind::keyword:
        reading.add(keyword_code(token), index);
        break;
      case TokenKind::string:
        reading.add('"', index);
        break;
      case TokenKind::symbol:
        for (const char character : text) {
          if (character != ';') {
            reading.add(static_cast<unsigned char>(character), index);
          }
        }
        break;
    }
  }
  return reading;
}

/// A run neither starts by closing something nor ends on a word or by opening something.
constexpr RunRules k_sim_rules{
    .may_start = [](std::uint32_t code) { return code != ')' && code != '}'; },
    .may_end = [](std::uint32_t code) { return code < k_word && code != '(' && code != '{'; }};

class RunsDetector : public ReadingDetector {
 public:
  explicit RunsDetector(const Parameters& parameters)
      : ReadingDetector({.reading = "sim-tokens-1",
                         .read = read_sim_tokens,
                         .winnowing = Winnowing::guaranteeing(whole_parameter(parameters, "min-run")),
                         .flag_threshold = 0.85}),
        m_every_run{.k = whole_parameter(parameters, "min-run"), .w = 1} {}

  Comparison compare(Side a, Side b) const override {
    const SideText text_a = text_of(a);
    const SideText text_b = text_of(b);
    const TwoWayRuns found = runs_between({text_a.codes(), m_every_run}, {text_b.codes(), m_every_run}, k_sim_rules);
    Comparison comparison = scored(found.a, found.b);
    comparison.matches = aligned_matches(text_a, text_b, found.runs);
    comparison.metrics = {{"percent_a", k_percent * found.a.share()},
                          {"percent_b", k_percent * found.b.share()},
                          {"longest_run", found.runs.empty() ? 0.0 : found.runs.front().length}};
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const SideText text = text_of(files);
    return without_self_overlap(aligned_matches(text, text, repeated_runs({text.codes(), m_every_run}, k_sim_rules)));
  }

 private:
  Winnowing m_every_run;
};

}  // namespace

CatalogEntry runs_method() {
  return {{"runs",
           "The longest runs of equal tokens, with one-sided percentages (the method of SIM)",
           {{"min-run", 24, 1, 10'000, true, "The fewest tokens in a run"}}},
          make_method<RunsDetector>};
}

}  // namespace twinprint
