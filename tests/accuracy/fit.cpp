#include "tests/accuracy/fit.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <valarray>

#include <fmt/core.h>

#include "core/util/hash.hpp"
#include "core/util/parallel.hpp"

namespace twinprint::accuracy {
namespace {

// The shares of unlabelled students that may be flagged before the fit pays for it. Some of them did copy.
constexpr double k_fair_share = 0.031;
constexpr double k_fair_share_in_small_classes = 0.02;
constexpr double k_fair_share_in_a_task = 0.08;

/// The logarithm of each constant over its start.
using Point = std::valarray<double>;

ScoreConstants constants_at(const Point& point) {
  ScoreConstants constants;
  for (std::size_t i = 0; i < point.size(); ++i) {
    constants.*k_fitted_constants[i].member = k_fitted_constants[i].start * std::exp(point[i]);
  }
  return constants;
}

/// Of one set's whole classes, or of those of one size. Unfairness among few students may be chance, and costs less.
double merit_of(const Figures& figures, bool whole) {
  constexpr double cost_of_unfairness = 30;
  const double unfairness =
      std::max(0.0, figures.others.value() - (whole ? k_fair_share : k_fair_share_in_small_classes)) +
      std::max(0.0, figures.worst_others - k_fair_share_in_a_task) / 10;
  const double cost = cost_of_unfairness * unfairness * std::min(1.0, figures.others.whole / 2'000);
  const double found = figures.caught.whole > 0 ? figures.caught.value() : figures.flag_recall.value();
  return (whole ? 1.5 * figures.average_precision + 0.1 * found : 0.02 * found) - cost;
}

double merit_of(const std::vector<MeasuredClass>& classes, const Point& point) {
  constexpr double cost_of_straying = 0.003;
  const ScoreConstants constants = constants_at(point);
  std::map<std::pair<std::string_view, std::size_t>, std::vector<ScoredClass>> groups;
  for (const MeasuredClass& measured : classes) {
    const Class& members = *measured.scored.members;
    groups[{members.task->set, members.drawn_size}].push_back(measured.scored_with(constants));
  }
  double merit = -cost_of_straying * (point * point).sum();
  for (const auto& [key, group] : groups) {
    merit += merit_of(figures_of(group), key.second == 0);
  }
  return merit;
}

}  // namespace

// An evolution strategy: each round tries random steps around a point, and moves to the mean of the best.
ScoreConstants fit(std::span<const MeasuredClass* const> classes) {
  constexpr int rounds = 60;
  constexpr std::size_t tries = 32;
  constexpr std::size_t kept = 8;
  constexpr double first_step = 0.5;
  constexpr double narrowing = 0.965;

  Point centre(k_fitted_constants.size());
  std::vector<MeasuredClass> thin;
  for (const MeasuredClass* measured : classes) {
    thin.push_back(measured->thinned(constants_at(centre)));
  }
  std::uint64_t draws = 0;
  const auto from_minus_one_to_one = [&] { return std::ldexp(static_cast<double>(mix_bits(++draws)), -63) - 1; };
  for (int round = 0; round < rounds; ++round) {
    std::vector<std::pair<double, Point>> tried(tries, {0, centre});
    for (auto& [merit, point] : tried) {
      for (double& coordinate : point) {
        coordinate += first_step * std::pow(narrowing, round) * from_minus_one_to_one();
      }
    }
    parallel_for(tries, [&](std::size_t i) { tried[i].first = merit_of(thin, tried[i].second); });
    std::ranges::stable_sort(tried, std::greater(), [](const auto& one) { return one.first; });
    centre = 0;
    for (const auto& [merit, point] : std::span(tried).first(kept)) {
      centre += point / static_cast<double>(kept);
    }
  }

  ScoreConstants constants = constants_at(centre);
  for (const FittedConstant& constant : k_fitted_constants) {
    constants.*constant.member = std::stod(fmt::format("{:.2g}", constants.*constant.member));
  }
  return constants;
}

}  // namespace twinprint::accuracy
