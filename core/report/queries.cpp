#include "core/report/queries.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace twinprint {

bool is_cleared(const Review& review) {
  return review.state == Review::State::dismissed || review.state == Review::State::allowed;
}

Precedence earlier_side(const Finding& finding) {
  std::map<Precedence, std::uint64_t> tokens;
  std::uint64_t total = 0;
  for (const Match& match : finding.matches) {
    tokens[match.first] += match.tokens;
    total += match.tokens;
  }
  const auto most = std::ranges::find_if(tokens, [&](const auto& side) { return 2 * side.second > total; });
  return most == tokens.end() ? Precedence::unknown : most->first;
}

bool lies_within_one(const CloneGroup& group) {
  std::set<std::string_view> seen;
  return std::ranges::any_of(group.fragments,
                             [&](const Fragment& fragment) { return !seen.insert(fragment.submission).second; });
}

std::vector<Match> longest_matches(const Finding& finding, std::size_t count) {
  std::vector<Match> matches = finding.matches;
  std::ranges::stable_sort(matches, std::greater{}, &Match::tokens);
  matches.resize(std::min(count, matches.size()));
  return matches;
}

}  // namespace twinprint
