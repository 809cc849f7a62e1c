// The method of Dolos: winnowed hashes of the syntax tree.

#include <algorithm>
#include <cstddef>

#include "core/detect/entries.hpp"
#include "core/detect/matching/run_search.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/detect/pairwise/pairwise_detector.hpp"
#include "core/lang/embedded.hpp"
#include "core/lang/language.hpp"

namespace twinprint {
namespace {

constexpr std::uint32_t k_opening_mark = '(';
constexpr std::uint32_t k_closing_mark = ')';

/// For each node an opening mark, its type, its children and a closing mark. Without a grammar, the tokens.
CodeSequence read_tree(const Document& document) {
  if (document.nodes.empty() || document.tokens.empty()) {
    return read_normalised(document);
  }
  CodeSequence sequence;
  sequence.reserve(3 * document.nodes.size());
  const std::vector<std::uint8_t> languages = languages_of_nodes(document);
  std::uint32_t token = 0;
  std::vector<const Node*> open;
  const auto close_before = [&](std::size_t index) {
    for (; !open.empty() && open.back()->end_node <= index; open.pop_back()) {
      token = std::max(token + 1, open.back()->end_token) - 1;
      sequence.add(k_closing_mark, token);
    }
  };
  for (std::size_t index = 0; index < document.nodes.size(); ++index) {
    close_before(index);
    const Node& node = document.nodes[index];
    token = node.first_token < node.end_token ? std::max(token, node.first_token) : token;
    sequence.add(k_opening_mark, token);
    // Grammars number their types alike.
    sequence.add(spelling_of(all_languages()[languages[index]].name) << 16U | node.symbol, token);
    open.push_back(&node);
  }
  close_before(document.nodes.size());
  return sequence;
}

/// Marks at a run's edges belong to code outside it, which they would otherwise draw into the match.
std::vector<TokenMatch> tree_matches(const SideText& a, const SideText& b, std::vector<SharedRun> runs) {
  const Codes codes = a.codes();
  for (SharedRun& run : runs) {
    const Codes inside = codes.subspan(run.a, run.length);
    const auto first = std::ranges::find(inside, k_opening_mark);
    const auto end = std::find(inside.rbegin(), inside.rend(), k_closing_mark).base();
    if (first < end) {
      const auto skipped = static_cast<std::uint32_t>(first - inside.begin());
      run = {run.a + skipped, run.b + skipped, static_cast<std::uint32_t>(end - first)};
    }
  }
  return aligned_matches(a, b, runs);
}

/// The fingerprints of `from` in order, each numbered by its first place in `reference`, or blocked if `other` lacks
/// it.
std::vector<std::uint32_t> shared_fingerprints(const GramTable& from, const GramTable& other,
                                               const GramTable& reference) {
  std::vector<std::uint32_t> numbers(from.hashes().size());
  std::ranges::transform(from.hashes(), numbers.begin(), [&](std::uint64_t hash) {
    return other.first(hash) == GramTable::k_none ? k_blocked : reference.first(hash);
  });
  return numbers;
}

/// The length of the longest run that two sequences share, by bisection.
std::uint32_t longest_shared(Codes a, Codes b) {
  const auto share = [&](std::uint32_t length) {
    const GramTable table(open_gram_hashes(a, length));
    return std::ranges::any_of(open_gram_hashes(b, length),
                               [&](std::uint64_t hash) { return table.first(hash) != GramTable::k_none; });
  };
  std::uint32_t shared = 0;
  for (std::uint32_t most = std::min(count_open(a), count_open(b)); shared < most;) {
    const std::uint32_t length = (shared + most + 1) / 2;
    if (share(length)) {
      shared = length;
    } else {
      most = length - 1;
    }
  }
  return shared;
}

class SyntaxDetector : public PairwiseDetector {
 public:
  explicit SyntaxDetector(const Parameters& parameters)
      : PairwiseDetector({.sequence = "tree-1",
                          .read = read_tree,
                          .winnowing = {whole_parameter(parameters, "k"), whole_parameter(parameters, "w")},
                          .flag_threshold = 0.9}) {}

  Comparison compare(Side side_a, Side side_b) const override {
    const SideText text_a = text_of(side_a);
    const SideText text_b = text_of(side_b);
    const GramIndex a(text_a.codes(), winnowing());
    const GramIndex b(text_b.codes(), winnowing());
    const std::vector<std::uint32_t> shared_a = shared_fingerprints(a.table, b.table, a.table);
    const std::vector<std::uint32_t> shared_b = shared_fingerprints(b.table, a.table, a.table);
    const auto tally = [](Codes shared) {
      return Tally{.matched = static_cast<double>(count_open(shared)), .own = static_cast<double>(shared.size())};
    };

    Comparison comparison = scored(tally(shared_a), tally(shared_b));
    comparison.matches = tree_matches(text_a, text_b, runs_between(a, b).runs);
    comparison.metrics = {{"similarity", comparison.score},
                          {"total_overlap", tally(shared_a).matched + tally(shared_b).matched},
                          {"longest_fragment", static_cast<double>(longest_shared(shared_a, shared_b))}};
    return comparison;
  }

  std::vector<TokenMatch> within(Side files) const override {
    const SideText text = text_of(files);
    return without_self_overlap(tree_matches(text, text, repeated_runs({text.codes(), winnowing()})));
  }
};

}  // namespace

CatalogEntry syntax_entry() {
  return {{"syntax",
           "Winnowed hashes of the syntax tree (the method of Dolos)",
           {{"k", 23, 1, 1024, true, "Tree tokens in a hashed stretch; a node gives three"},
            {"w", 17, 1, 1024, true, "Hashes in a window, of which one is kept"}}},
          construct_detector<SyntaxDetector>};
}

}  // namespace twinprint
