#include "core/detect/auto/alignment.hpp"

#include <algorithm>
#include <ranges>
#include <set>

#include <boost/unordered/unordered_flat_map.hpp>

#include "core/detect/auto/chance.hpp"
#include "core/detect/auto/same_edits.hpp"
#include "core/detect/matching/run_search.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/fingerprint/fingerprint.hpp"

namespace twinprint {
namespace {

// All in canonical tokens.
constexpr std::uint32_t k_widest_gap = 16;
constexpr std::uint32_t k_shortest_match = 20;
constexpr std::uint32_t k_shortest_repeat = 40;
// No ordinary line has so many. A program that was put on one line does.
constexpr std::uint32_t k_longer_than_a_line = 60;

constexpr std::ptrdiff_t k_many_blanks = 3;

/// A submission's files as one sequence of shapes, with a blocked code wherever a match must end.
class AlignmentSide {
 public:
  explicit AlignmentSide(std::span<const AlignedFile> files) : m_files(files) {
    for (std::uint32_t file = 0; file < files.size(); ++file) {
      const OwnCode& code = *files[file].code;
      for (std::uint32_t word = 0; word < code.words.size(); ++word) {
        if (std::ranges::binary_search(code.breaks, word)) {
          m_shapes.push_back(k_blocked);
          m_places.push_back({file, word, m_own_size + word});
        }
        m_shapes.push_back(PackedToken(code.words[word]).shape());
        m_places.push_back({file, word, m_own_size + word});
      }
      m_own_size += static_cast<std::uint32_t>(code.words.size());
    }
  }

  Codes shapes() const { return m_shapes; }
  std::uint32_t word_at(std::uint32_t place) const {
    return m_files[m_places[place].file].code->words[m_places[place].word];
  }

  /// The part of the own code that lies in one of the tiles, or in an edit that the other side has too.
  double share_in(std::span<const SharedRun> tiles, std::uint32_t SharedRun::* first,
                  const AlignmentSide& other) const {
    std::vector<bool> shared = words_in_same_edits(m_files, other.m_files);
    for (const SharedRun& tile : tiles) {
      std::fill_n(shared.begin() + m_places[tile.*first].among_all, tile.length, true);
    }
    return m_own_size == 0 ? 0 : static_cast<double>(std::count(shared.begin(), shared.end(), true)) / m_own_size;
  }

  bool bridges(std::uint32_t end, std::uint32_t next) const {
    return next >= end && next - end <= k_widest_gap &&
           std::ranges::count(shapes().subspan(end, next - end), k_blocked) == 0;
  }

  /// Whether the stretch is all that lies between two breaks.
  bool is_whole(std::uint32_t first, std::uint32_t end) const {
    return m_shapes[first - 1] == k_blocked && (end == m_shapes.size() || m_shapes[end] == k_blocked);
  }

  TokenSpan locate(std::uint32_t first, std::uint32_t end) const {
    TokenSpan span = origin_span(*m_files[m_places[first].file].code, m_places[first].word, end - first);
    span.file = m_places[first].file;
    return span;
  }

  std::span<const Token> tokens(const TokenSpan& span) const { return tokens_in(*m_files[span.file].document, span); }
  std::uint32_t lines(const TokenSpan& span) const { return lines_in(*m_files[span.file].document, span); }

 private:
  struct Place {
    std::uint32_t file;
    std::uint32_t word;
    std::uint32_t among_all;  ///< Counting the words of earlier files too.
  };

  std::span<const AlignedFile> m_files;
  std::vector<std::uint32_t> m_shapes;
  std::vector<Place> m_places;
  std::uint32_t m_own_size = 0;
};

/// Tiles that follow each other closely on both sides.
struct TileChain {
  std::uint32_t first_a;
  std::uint32_t end_a;
  std::uint32_t first_b;
  std::uint32_t end_b;
  std::uint32_t matched;
  std::vector<SharedRun> tiles;
};

TileChain chain_of(const SharedRun& tile) {
  return {tile.a, tile.a + tile.length, tile.b, tile.b + tile.length, tile.length, {tile}};
}

/// Chains tiles, which come in the order of `a`. A stray tile inside a gap does not break a chain.
std::vector<TileChain> chain_tiles(const AlignmentSide& a, const AlignmentSide& b, std::span<const SharedRun> tiles) {
  constexpr std::size_t open_chains = 3;
  std::vector<TileChain> chains;
  for (const SharedRun& tile : tiles) {
    auto recent = chains | std::views::reverse | std::views::take(open_chains);
    const auto chain = std::ranges::find_if(
        recent, [&](const TileChain& open) { return a.bridges(open.end_a, tile.a) && b.bridges(open.end_b, tile.b); });
    if (chain == recent.end()) {
      chains.push_back(chain_of(tile));
      continue;
    }
    chain->end_a = tile.a + tile.length;
    chain->end_b = tile.b + tile.length;
    chain->matched += tile.length;
    chain->tiles.push_back(tile);
  }
  return chains;
}

TokenMatch match_of(const AlignmentSide& a, const AlignmentSide& b, const TileChain& chain) {
  return {.a = a.locate(chain.first_a, chain.end_a),
          .b = b.locate(chain.first_b, chain.end_b),
          .type = CloneType::gapped,
          .similarity = 2.0 * chain.matched / (chain.end_a - chain.first_a + chain.end_b - chain.first_b)};
}

TokenMatch classified(const AlignmentSide& a, const AlignmentSide& b, TokenMatch match) {
  match.type = closest_type(a.tokens(match.a), b.tokens(match.b), match.type);
  return match;
}

/// The longest part of `span` that lies in none of `taken`, whose spans are disjoint.
TokenSpan longest_free_part(const std::set<TokenSpan>& taken, TokenSpan span) {
  TokenSpan best{span.file, span.first, span.first};
  auto next = taken.lower_bound({span.file, span.first, 0});
  if (next != taken.begin() && std::prev(next)->file == span.file) {
    span.first = std::max(span.first, std::prev(next)->end);
  }
  while (span.first < span.end) {
    const bool interrupted = next != taken.end() && next->file == span.file && next->first < span.end;
    const TokenSpan free{span.file, span.first, interrupted ? next->first : span.end};
    best = free.size() > best.size() ? free : best;
    span.first = interrupted ? (next++)->end : span.end;
  }
  return best;
}

/// A chain, and the lines that it was given.
struct PlacedChain {
  /// A slight match is real, but only a line or a short edit.
  enum class Worth : std::uint8_t { chance, slight, solid };

  TileChain chain;
  TokenMatch match;
  Worth worth = Worth::solid;
};

/// The chains that are long enough to count, longest first.
std::vector<PlacedChain> place_chains(const AlignmentSide& a, const AlignmentSide& b) {
  std::vector<TileChain> chains = chain_tiles(a, b, greedy_tiles(a.shapes(), b.shapes(), k_shortest_tile));
  std::ranges::stable_sort(chains, std::greater{}, &TileChain::matched);
  std::vector<PlacedChain> placed;
  std::set<TokenSpan> taken_in_a;
  std::set<TokenSpan> taken_in_b;
  for (const TileChain& chain : chains) {
    // A short chain counts if it is the best there is, or all that both wrote into one gap of the starter code.
    const bool fills_gap = a.is_whole(chain.first_a, chain.end_a) && b.is_whole(chain.first_b, chain.end_b);
    if (chain.matched < k_shortest_match && &chain != &chains.front() && !fills_gap) {
      continue;
    }
    // The canonical form moves statements, so two chains can reach into the same lines. The longer keeps them.
    TokenMatch match = match_of(a, b, chain);
    match.a = longest_free_part(taken_in_a, match.a);
    match.b = longest_free_part(taken_in_b, match.b);
    if (std::min(match.a.size(), match.b.size()) >= k_shortest_tile) {
      taken_in_a.insert(match.a);
      taken_in_b.insert(match.b);
      placed.push_back({chain, classified(a, b, match)});
    }
  }
  return placed;
}

void judge_chains(const AlignmentSide& a, const AlignmentSide& b, std::span<PlacedChain> chains) {
  ChanceFilter filter;
  for (auto& [chain, match, worth] : chains) {
    std::vector<WordPair> words;
    for (const SharedRun& tile : chain.tiles) {
      for (std::uint32_t i = 0; i < tile.length; ++i) {
        words.emplace_back(a.word_at(tile.a + i), b.word_at(tile.b + i));
      }
    }
    const bool is_one_line = std::min(a.lines(match.a), b.lines(match.b)) == 1 &&
                             std::min(match.a.size(), match.b.size()) < k_longer_than_a_line;
    if (!filter.admits(words)) {
      worth = PlacedChain::Worth::chance;
    } else if (chain.matched < k_shortest_match || is_one_line) {
      worth = PlacedChain::Worth::slight;
    }
  }
}

/// Slight matches are noise beside longer ones, but they are the work itself where a task is to fill in many blanks.
PlacedChain::Worth least_worth_shown(std::span<const PlacedChain> chains) {
  using enum PlacedChain::Worth;
  const auto matched_in = [&](PlacedChain::Worth worth) {
    std::size_t matched = 0;
    for (const PlacedChain& placed : chains) {
      matched += placed.worth == worth ? placed.chain.matched : 0;
    }
    return matched;
  };
  const bool are_many = std::ranges::count(chains, slight, &PlacedChain::worth) >= k_many_blanks;
  return are_many && matched_in(slight) > matched_in(solid) ? slight : solid;
}

}  // namespace

Comparison align(std::span<const AlignedFile> a, std::span<const AlignedFile> b) {
  const AlignmentSide of_a(a);
  const AlignmentSide of_b(b);
  std::vector<PlacedChain> chains = place_chains(of_a, of_b);
  judge_chains(of_a, of_b, chains);
  const PlacedChain::Worth least_shown = least_worth_shown(chains);

  Comparison comparison;
  std::vector<SharedRun> shared;
  for (const auto& [chain, match, worth] : chains) {
    if (worth != PlacedChain::Worth::chance) {
      shared.insert(shared.end(), chain.tiles.begin(), chain.tiles.end());
    }
    if (worth >= least_shown) {
      comparison.matches.push_back(match);
    }
  }
  if (comparison.matches.empty() && !chains.empty()) {
    comparison.matches.emplace_back(std::ranges::max_element(chains, {}, &PlacedChain::worth)->match).weak = true;
  }
  comparison.share_a = of_a.share_in(shared, &SharedRun::a, of_b);
  comparison.share_b = of_b.share_in(shared, &SharedRun::b, of_a);
  return comparison;
}

std::vector<TokenMatch> align_within(std::span<const AlignedFile> files) {
  const AlignmentSide strand(files);
  const Codes shapes = strand.shapes();
  const std::vector<std::uint64_t> hashes = kgram_hashes(shapes, k_shortest_repeat);
  boost::unordered_flat_map<std::uint64_t, std::uint32_t> first_places;
  std::vector<TokenMatch> matches;
  for (std::uint32_t place = 0; place < hashes.size();) {
    const std::uint32_t first = first_places.emplace(hashes[place], place).first->second;
    const std::uint32_t length = shared_prefix(shapes.subspan(first, place - first), shapes.subspan(place));
    if (length < k_shortest_repeat) {
      ++place;
      continue;
    }
    const TokenMatch match = match_of(strand, strand, chain_of({first, place, length}));
    if (match.a.file != match.b.file || match.a.end <= match.b.first) {
      matches.push_back(classified(strand, strand, match));
    }
    place += length;
  }
  return matches;
}

}  // namespace twinprint
