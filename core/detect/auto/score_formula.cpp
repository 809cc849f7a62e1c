#include "core/detect/auto/score_formula.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace twinprint {
namespace {

// The fitted constants are given for a class of this size, and for this many operations.
constexpr double k_hundred = 100;

double likeness_of(const PairMeasures& pair, const ScoreConstants& constants) {
  return (pair.logic + constants.shape_weight * pair.shape + constants.wording_weight * pair.wording +
          constants.layout_weight * pair.layout + constants.literals_weight * pair.literals) /
         (1 + constants.shape_weight + constants.wording_weight + constants.layout_weight + constants.literals_weight);
}

double quantile_of(std::vector<double> values, double share) {
  const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::ranges::nth_element(values, place);
  return *place;
}

Neighbourhood usual_neighbourhood(const ClassSample& sample, const auto& measure) {
  constexpr std::size_t fifth = 4;
  std::vector<double> firsts;
  std::vector<double> fifths;
  std::vector<double> values;
  for (const std::vector<PairMeasures>& pairs : sample) {
    values.assign(std::max(pairs.size(), fifth + 1), 0);
    std::ranges::transform(pairs, values.begin(), measure);
    std::ranges::sort(values, std::greater());
    firsts.push_back(values.front());
    fifths.push_back(values[fifth]);
  }
  return {quantile_of(std::move(firsts), 0.5), quantile_of(std::move(fifths), 0.25)};
}

/// What an honest student's closest pair reaches. If most students are far closer to one classmate than to the fifth,
/// copying is widespread and must not raise the bar, though the shorter a program, the more easily it has a twin by
/// chance.
double honest_likeness(const ClassLevel& level, double operations, const ScoreConstants& constants) {
  const double shortness = std::max(1.0, k_hundred / std::max(operations, 1.0));
  return std::min(level.likeness.first, level.likeness.fifth + constants.neighbour_gap * shortness);
}

/// 0 for nothing in common, the threshold at the bar, and 1 for equal programs.
double score_by_likeness(const PairMeasures& pair, const ClassLevel& level, const ScoreConstants& constants) {
  constexpr double widest_log_ratio = 1.5;
  constexpr double lowest_bar = 0.1;
  constexpr double highest_bar = 0.95;
  const double class_size = std::max(level.size, 2U);
  const double margin = constants.margin + constants.for_large_class * std::log(class_size / k_hundred) +
                        constants.for_small_class / class_size -
                        constants.for_unequal_sizes * std::min<double>(std::log(pair.size_ratio), widest_log_ratio) -
                        constants.for_shared_code * std::log((pair.uncommon_operations + 1) / k_hundred) +
                        constants.for_long_program * std::log((pair.operations + 1) / k_hundred);
  const double bar = std::clamp(honest_likeness(level, pair.operations, constants) + margin, lowest_bar, highest_bar);
  const double likeness = likeness_of(pair, constants);
  return likeness < bar ? k_auto_threshold * (likeness / bar) * (likeness / bar)
                        : std::lerp(k_auto_threshold, 1.0, (likeness - bar) / (1 - bar));
}

/// For a copy that is disguised in everything but its logic, and for rings. Honest answers can have nearly the same
/// logic, the more easily the shorter they are and the more of them there are.
double score_by_same_logic(const PairMeasures& pair, const ClassLevel& level) {
  constexpr double usual_bar = 0.96;
  constexpr double for_long_program = 0.1;
  constexpr double for_small_class = 0.03;
  constexpr double lowest_bar = 0.65;
  constexpr double least_headroom = 0.2;
  const double bar =
      std::max(lowest_bar, usual_bar - for_long_program * std::log(std::max(pair.operations, 1.0F) / k_hundred) +
                               for_small_class * std::log(std::clamp<double>(level.size, 2, k_hundred) / k_hundred));
  return pair.same_logic < bar
             ? 0
             : std::lerp(k_auto_threshold, 1.0, (pair.same_logic - bar) / std::max(1 - bar, least_headroom));
}

/// For a copy that was only renamed and formatted anew, in a class so large that honest programs agree in logic.
double score_by_same_phrasing(const PairMeasures& pair) {
  constexpr double bar = 0.8;
  constexpr double highest_score = 0.62;
  return pair.same_phrasing < bar
             ? 0
             : std::lerp(k_auto_threshold, highest_score, std::sqrt((pair.same_phrasing - bar) / (1 - bar)));
}

/// For one copied function or lab in a long program, which barely moves its likeness. It may be a borrowed helper, so
/// the score stays low.
double score_by_amount(const PairMeasures& pair, const ClassLevel& level) {
  constexpr double least_tokens = 150;
  constexpr double times_usual = 5;
  constexpr double highest_score = 0.65;
  const double bar =
      least_tokens + times_usual * std::min(level.rare_tokens.first, 3 * level.rare_tokens.fifth + k_hundred);
  return pair.rare_tokens < bar ? 0 : std::lerp(highest_score, k_auto_threshold, bar / pair.rare_tokens);
}

/// Being short keeps a pair from the flag, but not from the head of the pairs that are not flagged.
double held_below_threshold(double score) {
  constexpr double unchanged_until = 0.48;
  constexpr double highest_score = 0.495;
  return score < unchanged_until
             ? score
             : std::lerp(unchanged_until, highest_score, (score - unchanged_until) / (1 - unchanged_until));
}

}  // namespace

ClassLevel level_of(std::uint32_t class_size, const ClassSample& sample, const ScoreConstants& constants) {
  if (sample.empty()) {
    return {.size = class_size};
  }
  return {
      .size = class_size,
      .likeness = usual_neighbourhood(sample, [&](const PairMeasures& pair) { return likeness_of(pair, constants); }),
      .rare_tokens = usual_neighbourhood(sample, &PairMeasures::rare_tokens)};
}

double score_of(const PairMeasures& pair, const ClassLevel& level, const ScoreConstants& constants) {
  const double score =
      std::min(1.0, std::max({score_by_likeness(pair, level, constants), score_by_same_logic(pair, level),
                              score_by_same_phrasing(pair), score_by_amount(pair, level)}));
  return pair.too_small ? held_below_threshold(score) : score;
}

bool has_enough_rare_code(const PairMeasures& pair) {
  constexpr double fewest_operations = 25;
  constexpr double fewest_rare_tokens = 20;
  // Each member of a ring makes its code less rare, so twice as much of it will do too.
  return pair.uncommon_operations >= (pair.rare_tokens >= fewest_rare_tokens ? 1 : 2) * fewest_operations;
}

bool has_one_natural_answer(const ClassLevel& level) {
  constexpr std::uint32_t smallest_class = 8;
  constexpr double least_first = 0.3;
  constexpr double least_fifth = 0.11;
  return level.size >= smallest_class && level.likeness.first >= least_first && level.likeness.fifth >= least_fifth;
}

}  // namespace twinprint
