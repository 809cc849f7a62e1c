#include "core/model/queries.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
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

std::uint32_t holders_of_all_or_most(const Match& match) { return match.other_holders + match.holders_of_most; }

std::vector<std::size_t> strongest_first(const Finding& finding) {
  std::vector<std::size_t> order(finding.matches.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) {
    const Match& match = finding.matches[index];
    // Mildly, as the others may be members of the same ring: 14 of them halve it.
    const double commonness = std::sqrt(std::log2(2.0 + holders_of_all_or_most(match)));
    return (match.tokens - match.set_aside_tokens) * match.similarity / commonness;
  });
  return order;
}

std::optional<Unflagged> why_unflagged(const Finding& finding) {
  constexpr std::uint32_t several = 3;
  if (finding.flagged) {
    return std::nullopt;
  }
  if (is_cleared(finding.review)) {
    return Unflagged::cleared;
  }
  if (!finding.threshold) {
    return Unflagged::no_threshold;
  }
  if (finding.a.too_small || finding.b.too_small) {
    return Unflagged::too_small;
  }
  std::uint64_t shared_widely = 0;
  std::uint64_t all = 0;
  for (const Match& match : finding.matches) {
    shared_widely += holders_of_all_or_most(match) >= several ? match.tokens : 0;
    all += match.tokens;
  }
  return 2 * shared_widely > all ? Unflagged::widely_shared : Unflagged::below_threshold;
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
  for (IdenticalFile& file : finding.identical_files) {
    std::swap(file.a, file.b);
  }
  std::ranges::sort(finding.identical_files);
  return finding;
}

void sort_by_side_a(std::vector<Match>& matches) {
  std::ranges::stable_sort(matches, {}, [](const Match& match) { return std::tie(match.a.path, match.a.first); });
}

}  // namespace twinprint
