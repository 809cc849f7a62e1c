#include "core/rank/auto/own_code.hpp"

#include <algorithm>

#include "core/util/characters.hpp"

namespace twinprint {
namespace {

// A match ends at a gap of more tokens than these, so that its lines hold little starter code or padding.
constexpr std::uint32_t k_widest_starter_gap = 30;
constexpr std::int64_t k_widest_jump = 120;

Spacing spacing_of(std::string_view gap) {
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

}  // namespace

OwnCode own_code_of(const MarkedDocument& marked) {
  const CanonicalForm& form = marked.canonical();
  OwnCode code;
  code.words.reserve(form.tokens.size());
  code.origins.reserve(form.tokens.size());
  std::uint32_t starter_gap = 0;
  for (const CanonicalToken& token : form.tokens) {
    if (marked.marks()[token.origin] != TokenMark::own) {
      ++starter_gap;
      continue;
    }
    if (code.words.empty() || starter_gap > k_widest_starter_gap ||
        std::abs(std::int64_t{token.origin} - code.origins.back()) > k_widest_jump) {
      code.breaks.push_back(static_cast<std::uint32_t>(code.words.size()));
    }
    starter_gap = 0;
    code.words.push_back(PackedToken(token).word());
    code.origins.push_back(token.origin);
  }
  return code;
}

std::vector<std::uint32_t> written_words_of(const MarkedDocument& marked) {
  const Document& document = marked.document();
  const std::string_view text = document.source.text;
  std::vector<std::uint32_t> words;
  words.reserve(document.tokens.size());
  for (std::size_t i = 0; i < document.tokens.size(); ++i) {
    if (marked.marks()[i] == TokenMark::own) {
      const Token& token = document.tokens[i];
      const std::uint32_t gap_begin = i == 0 ? token.begin : document.tokens[i - 1].end;
      words.push_back(PackedToken(token, spacing_of(text.substr(gap_begin, token.begin - gap_begin))).word());
    }
  }
  return words;
}

std::vector<std::uint32_t> shapes_of(std::span<const std::uint32_t> words) {
  std::vector<std::uint32_t> shapes(words.size());
  std::ranges::transform(words, shapes.begin(), [](std::uint32_t word) { return PackedToken(word).shape(); });
  return shapes;
}

TokenSpan origin_span(const OwnCode& code, std::size_t first, std::size_t count) {
  const auto [least, greatest] = std::ranges::minmax(std::span(code.origins).subspan(first, count));
  return {.first = least, .end = greatest + 1};
}

}  // namespace twinprint
