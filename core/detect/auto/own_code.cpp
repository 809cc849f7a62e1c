#include "core/detect/auto/own_code.hpp"

#include <algorithm>
#include <cstdlib>

namespace twinprint {
namespace {

// A match ends at a gap of more tokens than these, so that its lines hold little starter code or padding.
constexpr std::uint32_t k_widest_starter_gap = 30;
constexpr std::int64_t k_widest_jump = 120;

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
