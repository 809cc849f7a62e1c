#include "core/rank/sides.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace twinprint {
namespace {

void swap_sides_of(std::vector<Metric>& metrics) {
  for (Metric& metric : metrics) {
    if (metric.name.ends_with("_a") || metric.name.ends_with("_b")) {
      metric.name.back() = metric.name.back() == 'a' ? 'b' : 'a';
    }
  }
}

}  // namespace

Comparison with_sides_swapped(Comparison comparison) {
  std::swap(comparison.share_a, comparison.share_b);
  for (TokenMatch& match : comparison.matches) {
    std::swap(match.a, match.b);
  }
  swap_sides_of(comparison.metrics);
  return comparison;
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
