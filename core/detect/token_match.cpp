#include "core/detect/token_match.hpp"

#include <algorithm>

namespace twinprint {

CloneType closest_type(std::span<const Token> a, std::span<const Token> b, CloneType otherwise) {
  if (std::ranges::equal(a, b, {}, &Token::spelling, &Token::spelling)) {
    return CloneType::exact;
  }
  return std::ranges::equal(a, b, {}, &Token::normalised, &Token::normalised) ? CloneType::renamed : otherwise;
}

TokenMatch classified(const SideText& a, const SideText& b, TokenMatch match) {
  match.type = closest_type(a.tokens_of(match.a), b.tokens_of(match.b), match.type);
  return match;
}

TokenMatch aligned_match(const SideText& a, Stretch in_a, const SideText& b, Stretch in_b, double similarity) {
  TokenMatch match{a.span_of(in_a), b.span_of(in_b), CloneType::gapped, similarity};
  // A run can begin or end inside tokens that only share a part, such as `=` and `+=`.
  const std::span<const Token> x = a.tokens_of(match.a);
  const std::span<const Token> y = b.tokens_of(match.b);
  if (std::min(x.size(), y.size()) > 2) {
    if (x.front().normalised() != y.front().normalised()) {
      ++match.a.first;
      ++match.b.first;
    }
    if (x.back().normalised() != y.back().normalised()) {
      --match.a.end;
      --match.b.end;
    }
  }
  return classified(a, b, match);
}

std::vector<TokenMatch> aligned_matches(const SideText& a, const SideText& b, std::span<const SharedRun> runs) {
  std::vector<TokenMatch> matches(runs.size());
  std::ranges::transform(runs, matches.begin(),
                         [&](const SharedRun& run) { return aligned_match(a, run.in_a(), b, run.in_b()); });
  return matches;
}

std::vector<TokenMatch> without_self_overlap(std::vector<TokenMatch> matches) {
  for (TokenMatch& match : matches) {
    if (match.a.file == match.b.file) {
      match.a.end = std::min(match.a.end, match.b.first);
    }
  }
  std::erase_if(matches, [](const TokenMatch& match) { return match.a.end <= match.a.first; });
  return matches;
}

}  // namespace twinprint
