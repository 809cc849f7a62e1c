#include "core/rank/auto/as_written.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "core/lang/plain_text.hpp"
#include "core/rank/auto/packed_token.hpp"
#include "core/util/characters.hpp"
#include "core/util/hash.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_wording_gram = 5;
// Keeping one in three ranks as well as keeping all, and costs no more than a view of tokens.
constexpr std::uint64_t k_wording_grams_per_kept = 3;
// A pasted table or picture is one literal, and must not outweigh the code around it.
constexpr std::size_t k_most_bytes_of_token = 80;

Spacing spacing_before(const Document& document, std::size_t token) {
  const std::uint32_t end = document.tokens[token].begin;
  const std::uint32_t begin = token == 0 ? end : document.tokens[token - 1].end;
  const std::string_view gap = std::string_view(document.source.text).substr(begin, end - begin);
  const std::size_t line_end = gap.find('\n');
  if (line_end == std::string_view::npos) {
    // Invisible characters count for nothing, and a no-break space as a blank.
    const auto blanks = std::ranges::count_if(gap, is_ascii_byte) + (gap == "\u00a0" ? 1 : 0);
    return blanks > 1 ? Spacing::wide : static_cast<Spacing>(blanks);
  }
  if (gap.find('\n', line_end + 1) == std::string_view::npos) {
    return line_end == 0 ? Spacing::new_line : Spacing::new_line_after_more;
  }
  return line_end == 0 ? Spacing::empty_line : Spacing::empty_line_after_more;
}

/// The tokens' text, with one blank or line feed for any white space.
std::string own_text_of(const MarkedDocument& marked) {
  const Document& document = marked.document();
  std::string text;
  text.reserve(document.source.text.size());
  for (std::size_t token = 0; token < document.tokens.size(); ++token) {
    if (marked.marks()[token] != TokenMark::own) {
      continue;
    }
    if (const Spacing spacing = spacing_before(document, token); spacing != Spacing::none) {
      text += spacing < Spacing::new_line ? ' ' : '\n';
    }
    text += PlainText(document.text_of(document.tokens[token])).text().substr(0, k_most_bytes_of_token);
  }
  return text;
}

}  // namespace

std::vector<std::uint32_t> written_words_of(const MarkedDocument& marked) {
  const Document& document = marked.document();
  std::vector<std::uint32_t> words;
  words.reserve(document.tokens.size());
  for (std::size_t token = 0; token < document.tokens.size(); ++token) {
    if (marked.marks()[token] == TokenMark::own) {
      words.push_back(PackedToken(document.tokens[token], spacing_before(document, token)).word());
    }
  }
  return words;
}

std::vector<std::uint32_t> wording_grams_of(const MarkedDocument& marked) {
  constexpr std::uint64_t last_bytes = (std::uint64_t{1} << (8 * k_wording_gram)) - 1;
  const std::string text = own_text_of(marked);
  std::vector<std::uint32_t> grams;
  std::uint64_t window = 0;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    window = ((window << 8U) | static_cast<unsigned char>(text[end - 1])) & last_bytes;
    if (const std::uint64_t hash = mix_bits(window); end >= k_wording_gram && hash % k_wording_grams_per_kept == 0) {
      grams.push_back(static_cast<std::uint32_t>(hash));
    }
  }
  sort_unique(grams);
  return grams;
}

}  // namespace twinprint
