#include "core/detect/auto/views.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "core/detect/auto/packed_token.hpp"

// Compiles a function for AVX2 as well as for any processor; the loader picks the one that can run.
// The sanitizers are not yet running when the loader picks, so they get the plain one.
#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define TWINPRINT_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define TWINPRINT_VECTORISED
#endif

namespace twinprint {
namespace {

constexpr std::size_t k_logic_gram = 8;
constexpr std::size_t k_shape_gram = 6;
constexpr std::size_t k_phrasing_gram = 24;
constexpr std::size_t k_wording_gram = 3;
constexpr std::size_t k_layout_gram = 8;

// With less code in use than this, the entry point is a stub for a grader to replace, and the rest is the answer.
constexpr std::ptrdiff_t k_least_code_in_use = 60;

// Grams are hashed this many at a time, in loops that the compiler turns into vector instructions.
constexpr std::size_t k_lanes = 16;

/// A sequence to be hashed. A name whose last use lies inside the gram adds the distance to that use.
struct Symbols {
  std::vector<std::uint32_t> codes;
  std::vector<std::uint32_t> reuse;
};

/// Leaves each word's `code_of`, where 0 stands for a name.
template <typename CodeOf>
Symbols symbols_of(std::span<const std::uint32_t> words, const CodeOf& code_of, std::size_t reuse_reach = 0) {
  Symbols symbols{std::vector<std::uint32_t>(words.size() + k_lanes),
                  std::vector<std::uint32_t>(words.size() + k_lanes)};
  std::ranges::transform(words, symbols.codes.begin(), [&](std::uint32_t word) { return code_of(PackedToken(word)); });
  if (reuse_reach == 0) {
    return symbols;
  }
  std::vector<std::uint32_t> name_places;
  name_places.reserve(words.size());
  for (std::uint32_t place = 0; place < words.size(); ++place) {
    if (symbols.codes[place] != 0) {
      continue;
    }
    for (auto earlier = name_places.rbegin(); earlier != name_places.rend() && place - *earlier < reuse_reach;
         ++earlier) {
      if (PackedToken(words[*earlier]).spelling() == PackedToken(words[place]).spelling()) {
        symbols.reuse[place] = place - *earlier;
        break;
      }
    }
    name_places.push_back(place);
  }
  return symbols;
}

TWINPRINT_VECTORISED void hash_lanes(const std::uint32_t* codes, const std::uint32_t* reuse, std::uint32_t length,
                                     std::uint32_t* grams) {
  constexpr std::uint32_t multiplier = 0x9e3779b1U;
  constexpr std::uint32_t clear_of_kinds = 8;
  std::array<std::uint32_t, k_lanes> hashes{};
  for (std::uint32_t offset = 0; offset < length; ++offset, ++codes, ++reuse) {
    for (std::size_t lane = 0; lane < k_lanes; ++lane) {
      const std::uint32_t distance = reuse[lane] <= offset ? reuse[lane] : 0;
      const std::uint32_t mixed = (hashes[lane] + codes[lane] + distance * clear_of_kinds + 1) * multiplier;
      hashes[lane] = mixed ^ (mixed >> 15U);
    }
  }
  std::ranges::copy(hashes, grams);
}

void append_hashes(const Symbols& symbols, std::size_t length, std::vector<std::uint32_t>& grams) {
  const std::size_t size = symbols.codes.size() - k_lanes;
  if (size < length) {
    return;
  }
  const std::size_t before = grams.size();
  const std::size_t count = size - length + 1;
  grams.resize(before + count + k_lanes);
  for (std::size_t first = 0; first < count; first += k_lanes) {
    hash_lanes(&symbols.codes[first], &symbols.reuse[first], static_cast<std::uint32_t>(length),
               &grams[before + first]);
  }
  grams.resize(before + count);
}

std::vector<std::uint32_t> words_in_use(std::vector<std::uint32_t> words) {
  const auto is_unused = [](std::uint32_t word) { return PackedToken(word).unused(); };
  if (std::ssize(words) - std::ranges::count_if(words, is_unused) >= k_least_code_in_use) {
    std::erase_if(words, is_unused);
  }
  return words;
}

constexpr auto k_logic_code = [](PackedToken token) {
  return token.kind() == TokenKind::number || token.external() ? token.spelling() : token.shape();
};
constexpr auto k_phrasing_code = [](PackedToken token) { return token.shape(); };
constexpr auto k_spelled_code = [](PackedToken token) { return token.spelling(); };
constexpr auto k_layout_code = [](PackedToken token) { return token.shape_with_spacing(); };

/// Makes each repeat of a hash a hash of its own, so that sets of them compare as bags.
void number_repeats(std::span<std::uint32_t> hashes) {
  constexpr std::uint32_t step = 0x9e3779b1U;
  struct Cell {
    std::uint32_t hash = 0;
    std::uint32_t count = 0;
  };
  std::vector<Cell> cells(std::bit_ceil(2 * hashes.size() + 1));
  for (std::uint32_t& hash : hashes) {
    std::size_t place = hash & (cells.size() - 1);
    while (cells[place].count != 0 && cells[place].hash != hash) {
      place = (place + 1) & (cells.size() - 1);
    }
    cells[place].hash = hash;
    hash += step * cells[place].count++;
  }
}

Symbols literals_of(const Profile& profile) {
  std::vector<std::uint32_t> words = words_in_use(profile.canonical);
  std::erase_if(words, [](std::uint32_t word) {
    return PackedToken(word).kind() != TokenKind::number && PackedToken(word).kind() != TokenKind::string;
  });
  return symbols_of(words, k_spelled_code);
}

}  // namespace

void append_grams(const Profile& profile, View view, std::vector<std::uint32_t>& grams) {
  switch (view) {
    case View::logic:
      return append_hashes(symbols_of(words_in_use(profile.canonical), k_logic_code, k_logic_gram), k_logic_gram,
                           grams);
    case View::shape: {
      const std::size_t before = grams.size();
      append_hashes(symbols_of(profile.written, k_phrasing_code, k_shape_gram), k_shape_gram, grams);
      return number_repeats(std::span(grams).subspan(before));
    }
    case View::phrasing:
      return append_hashes(symbols_of(profile.written, k_phrasing_code, k_phrasing_gram), k_phrasing_gram, grams);
    case View::wording:
      grams.insert(grams.end(), profile.character_grams.begin(), profile.character_grams.end());
      return append_hashes(symbols_of(profile.written, k_spelled_code), k_wording_gram, grams);
    case View::layout:
      return append_hashes(symbols_of(profile.written, k_layout_code), k_layout_gram, grams);
    case View::literals:
      return append_hashes(literals_of(profile), 1, grams);
  }
}

}  // namespace twinprint
