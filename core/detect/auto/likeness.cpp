#include "core/detect/auto/likeness.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace twinprint {
namespace {

// The constants are given for a class and a program of these sizes; a program's size is its number of phrasing grams.
constexpr double k_usual_class = 100;
constexpr double k_usual_size = 400;

/// A view's part in the overall likeness: weight × cosine ^ power.
struct ViewTerm {
  double weight;
  double power;
};

// In the order of View. A little shared logic already says something; shared wording only when there is much of it.
constexpr PerView<ViewTerm> k_view_terms{{{{0.295, 0.543}, {0.511, 0.537}, {2, 1.71}, {0.658, 1.62}, {0.0957, 0.31}}}};

double cosine(double shared, double a, double b) { return shared == 0 ? 0 : shared / std::sqrt(a * b); }

double rare_cosine(const PairEvidence& pair, View view) {
  return cosine(pair.shared[view].rare, pair.a[view].totals.rare, pair.b[view].totals.rare);
}

double size_of(const WeighedCode& code) {
  return static_cast<double>(std::max<std::size_t>(code[View::phrasing].size, 1));
}

/// A bar that passes 1 where programs are so short that honest ones coincide, and that soon vanishes above.
/// The more classmates, the longer the programs that coincide by chance.
double coincidence_bar(double class_size, double size) {
  constexpr double shortest_size = 67.5;
  constexpr double growth_with_class = 0.175;
  constexpr double steepness = 8;
  constexpr double highest_bar = 1.22;
  const double shortest = shortest_size * std::pow(std::max(1.0, class_size / k_usual_class), growth_with_class);
  return std::min(std::pow(shortest / size, steepness), highest_bar);
}

double overall_likeness(const PairEvidence& pair) {
  double sum = 0;
  double weights = 0;
  for (const View view : k_views) {
    if (pair.a[view].size + pair.b[view].size > 0) {
      const auto [weight, power] = k_view_terms[view];
      sum += weight * std::pow(rare_cosine(pair, view), power);
      weights += weight;
    }
  }
  return weights == 0 ? 0 : sum / weights;
}

/// The mean rarity of a version's logic. It is low in a text that many have, whose copies overlap less by rarity.
double originality(const WeighedCode& code) {
  return (code[View::logic].totals.rare + 0.5) / static_cast<double>(code[View::logic].size + 1);
}

/// The overall likeness that honest pairs of this kind seldom reach.
double likeness_bar(const PairEvidence& pair) {
  constexpr double usual_bar = 0.126;
  constexpr double per_log_class = 0.0711;   // More pairs give more chances of a close one.
  constexpr double for_small_class = 0.769;  // A small class cannot tell rare code from everyday code.
  constexpr double per_log_size = -0.0201;
  constexpr double per_log_size_ratio = -0.0835;  // Unequal sizes lower a cosine, copied or not.
  constexpr double widest_log_size_ratio = 1.55;
  constexpr double per_originality = 0.142;
  constexpr double lowest_bar = 0.15;
  constexpr double highest_bar = 0.8;

  const double class_size = std::max(pair.class_size, 2U);
  const double log_a = std::log(size_of(pair.a) / k_usual_size);
  const double log_b = std::log(size_of(pair.b) / k_usual_size);
  const double bar = usual_bar + per_log_class * std::log(class_size / k_usual_class) +
                     for_small_class / std::sqrt(class_size) + per_log_size * (log_a + log_b) / 2 +
                     per_log_size_ratio * std::min(std::abs(log_a - log_b), widest_log_size_ratio) +
                     per_originality * std::sqrt(originality(pair.a) * originality(pair.b));
  return std::clamp(bar, lowest_bar, highest_bar);
}

/// 0 for no likeness, the threshold at the bar, and 1 for equal programs unless the bar is close to that.
double score_against(double likeness, double bar) {
  constexpr double least_headroom = 0.2;
  return likeness < bar ? k_auto_threshold * likeness / bar
                        : std::lerp(k_auto_threshold, 1.0, (likeness - bar) / std::max(1 - bar, least_headroom));
}

/// Squeezes the scores from the threshold to 1 in just below it, in the same order.
double held_below_threshold(double score) {
  constexpr double unchanged_until = 0.46;
  constexpr double highest_score = 0.49;
  return score < unchanged_until
             ? score
             : std::lerp(unchanged_until, highest_score, (score - unchanged_until) / (1 - unchanged_until));
}

/// Being short keeps a pair from the flag, but not from the head of the pairs that are not flagged.
double score_overall(const PairEvidence& pair, double least_bar) {
  const double likeness = overall_likeness(pair);
  const double bar = likeness_bar(pair);
  return std::max(score_against(likeness, std::max(bar, least_bar)),
                  held_below_threshold(score_against(likeness, bar)));
}

/// For a copy disguised in everything but its logic, and for rings. Honest answers can have nearly the same logic,
/// so the bar is high, and more so for short programs in a large class.
double score_logic(const PairEvidence& pair, double least_bar) {
  constexpr double least_coinciding_size = 28;
  constexpr double per_root_class = 8;
  constexpr double most_coinciding_size = 350;
  constexpr double fall_with_size = 0.25;
  constexpr double lowest_bar = 0.4;
  constexpr double least_headroom = 0.3;

  const WeighedView& a = pair.a[View::logic];
  const WeighedView& b = pair.b[View::logic];
  const double likeness = std::pow(cosine(pair.shared[View::logic].plain, a.totals.plain, b.totals.plain), 2);
  if (likeness == 0) {
    return 0;
  }
  const double coinciding =
      std::min(least_coinciding_size + per_root_class * std::sqrt(pair.class_size), most_coinciding_size);
  const double bar =
      std::max(lowest_bar, std::pow(coinciding / static_cast<double>(std::min(a.size, b.size)), fall_with_size));
  return std::lerp(k_auto_threshold, 1.0, (likeness - std::max(bar, least_bar)) / std::max(1 - bar, least_headroom));
}

/// For a copy that was only renamed and formatted anew. In a large class, honest programs of some length can agree in
/// logic, but hardly token for token.
double score_phrasing(const PairEvidence& pair) {
  constexpr double usual_bar = 0.95;
  constexpr double margin_over_shortest = 1.5;
  constexpr double headroom = 0.3;

  const double likeness = rare_cosine(pair, View::phrasing);
  const double size = std::min(size_of(pair.a), size_of(pair.b));
  const double bar = std::max(usual_bar, coincidence_bar(pair.class_size, size / margin_over_shortest));
  return std::lerp(k_auto_threshold, 1.0, (likeness - bar) / headroom);
}

/// How long a passage must be, in grams, as the longer program grows from short to long.
struct PassageBar {
  View view;
  double short_program;
  double in_short_program;
  double long_program;
  double in_long_program;
};

// Phrasing also sees a function that nothing calls. Unused helpers and templates are often borrowed, so its bar
// comes down only in much longer programs.
constexpr std::array k_passage_bars{PassageBar{View::logic, 500, 200, 1500, 90},
                                    PassageBar{View::phrasing, 2000, 1000, 4000, 130}};

/// For one copied function in a long program. In a short one, a passage of that length may be a borrowed helper,
/// and the other readings already see anything longer.
double with_passages(const PairEvidence& pair, double score) {
  constexpr double highest_score = 0.7;
  for (const PassageBar& bars : k_passage_bars) {
    const auto longer = static_cast<double>(std::max(pair.a[bars.view].size, pair.b[bars.view].size));
    const double growth =
        std::clamp((longer - bars.short_program) / (bars.long_program - bars.short_program), 0.0, 1.0);
    const double bar = std::lerp(bars.in_short_program, bars.in_long_program, growth);
    if (score < highest_score && pair.shared[bars.view].scarce >= bar) {
      const double passage = pair.scarce_passage(bars.view);
      score = passage < bar ? score : std::max(score, std::lerp(highest_score, k_auto_threshold, bar / passage));
    }
  }
  return score;
}

}  // namespace

double score_evidence(const PairEvidence& evidence) {
  const double least_bar = coincidence_bar(evidence.class_size, std::min(size_of(evidence.a), size_of(evidence.b)));
  const double score =
      std::max({score_overall(evidence, least_bar), score_logic(evidence, least_bar), score_phrasing(evidence)});
  return std::clamp(least_bar > 1 ? score : with_passages(evidence, score), 0.0, 1.0);
}

bool too_small_to_judge(std::uint32_t class_size, const WeighedCode& code) {
  return coincidence_bar(class_size, size_of(code)) > 1;
}

}  // namespace twinprint
