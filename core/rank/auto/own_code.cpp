#include "core/rank/auto/own_code.hpp"

#include <algorithm>

namespace twinprint {

OwnCode own_code_of(const Document& document, std::span<const TokenMark> marks) {
  const CanonicalForm form = canonical_form(document);
  OwnCode code;
  code.words.reserve(form.tokens.size());
  code.origins.reserve(form.tokens.size());
  for (const CanonicalToken& token : form.tokens) {
    if (marks[token.origin] == TokenMark::own) {
      code.words.push_back(PackedToken(token).word());
      code.origins.push_back(token.origin);
    }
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
