#include "core/model/queries.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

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

std::vector<Match> matches_held_first_by_b(const Finding& finding) {
  // Below a half, since two students may each have taken a part from the other.
  constexpr double minor_part = 1.0 / 3;
  std::vector<Match> later;
  double later_tokens = 0;
  double all_tokens = 0;
  for (const Match& match : finding.matches) {
    all_tokens += match.tokens;
    if (match.first == Precedence::b) {
      later_tokens += match.tokens;
      later.push_back(match);
    }
  }
  return later_tokens > minor_part * all_tokens ? later : std::vector<Match>{};
}

void swap_sides_of(std::vector<Metric>& metrics) {
  for (Metric& metric : metrics) {
    if (metric.name.ends_with("_a") || metric.name.ends_with("_b")) {
      metric.name.back() = metric.name.back() == 'a' ? 'b' : 'a';
    }
  }
}

Finding with_sides_swapped(Finding finding) {
  std::swap(finding.a, finding.b);
  for (Match& match : finding.matches) {
    std::swap(match.a, match.b);
    if (match.first != Precedence::unknown) {
      match.first = match.first == Precedence::a ? Precedence::b : Precedence::a;
    }
  }
  sort_by_side_a(finding.matches);
  swap_sides_of(finding.metrics);
  return finding;
}

void sort_by_side_a(std::vector<Match>& matches) {
  std::ranges::stable_sort(matches, {}, [](const Match& match) { return std::tie(match.a.path, match.a.first); });
}

}  // namespace twinprint
