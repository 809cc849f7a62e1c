#include "core/detect/auto/alignment.hpp"

#include <algorithm>
#include <ranges>
#include <set>

#include <boost/unordered/unordered_flat_map.hpp>

#include "core/detect/matching/run_search.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/fingerprint/fingerprint.hpp"

namespace twinprint {
namespace {

// All in canonical tokens.
constexpr std::uint32_t k_shortest_tile = 8;
constexpr std::uint32_t k_widest_gap = 16;
constexpr std::uint32_t k_shortest_match = 20;
constexpr std::uint32_t k_shortest_repeat = 40;

/// A submission's files as one sequence of shapes, with a blocked code wherever a match must end.
class AlignmentSide {
 public:
  explicit AlignmentSide(std::span<const AlignedFile> files) : m_files(files) {
    for (std::uint32_t file = 0; file < files.size(); ++file) {
      const OwnCode& code = *files[file].code;
      for (std::uint32_t word = 0; word < code.words.size(); ++word) {
        if (std::ranges::binary_search(code.breaks, word)) {
          m_shapes.push_back(k_blocked);
          m_places.push_back({file, word});
        }
        m_shapes.push_back(PackedToken(code.words[word]).shape());
        m_places.push_back({file, word});
      }
      m_own_size += code.words.size();
    }
  }

  Codes shapes() const { return m_shapes; }
  double share_of(std::size_t tokens) const {
    return m_own_size == 0 ? 0 : static_cast<double>(tokens) / static_cast<double>(m_own_size);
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

 private:
  struct Place {
    std::uint32_t file;
    std::uint32_t word;
  };

  std::span<const AlignedFile> m_files;
  std::vector<std::uint32_t> m_shapes;
  std::vector<Place> m_places;
  std::size_t m_own_size = 0;
};

/// Tiles that follow each other closely on both sides.
struct TileChain {
  std::uint32_t first_a;
  std::uint32_t end_a;
  std::uint32_t first_b;
  std::uint32_t end_b;
  std::uint32_t matched;
};

TileChain chain_of(const SharedRun& tile) {
  return {tile.a, tile.a + tile.length, tile.b, tile.b + tile.length, tile.length};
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

}  // namespace

Comparison align(std::span<const AlignedFile> a, std::span<const AlignedFile> b) {
  const AlignmentSide of_a(a);
  const AlignmentSide of_b(b);
  std::vector<TileChain> chains = chain_tiles(of_a, of_b, greedy_tiles(of_a.shapes(), of_b.shapes(), k_shortest_tile));
  std::ranges::stable_sort(chains, std::greater{}, &TileChain::matched);

  Comparison comparison;
  std::set<TokenSpan> taken_in_a;
  std::set<TokenSpan> taken_in_b;
  std::size_t matched = 0;
  for (const TileChain& chain : chains) {
    // A short chain counts if it is the best there is, or all that both wrote into one gap of the starter code.
    const bool fills_gap = of_a.is_whole(chain.first_a, chain.end_a) && of_b.is_whole(chain.first_b, chain.end_b);
    if (chain.matched < k_shortest_match && matched > 0 && !fills_gap) {
      continue;
    }
    matched += chain.matched;
    // The canonical form moves statements, so two chains can reach into the same lines. The longer keeps them.
    TokenMatch match = match_of(of_a, of_b, chain);
    match.a = longest_free_part(taken_in_a, match.a);
    match.b = longest_free_part(taken_in_b, match.b);
    if (std::min(match.a.size(), match.b.size()) >= k_shortest_tile) {
      taken_in_a.insert(match.a);
      taken_in_b.insert(match.b);
      comparison.matches.push_back(classified(of_a, of_b, match));
    }
  }
  comparison.share_a = of_a.share_of(matched);
  comparison.share_b = of_b.share_of(matched);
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
