#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace twinprint {

// How `auto` turns what it measures into a score. docs/accuracy.md explains it.

/// The score from which `auto` flags. Scores are scaled so that it means the same in every class.
inline constexpr double k_auto_threshold = 0.5;

/// The constants that `./dev accuracy` fits.
struct ScoreConstants {
  // What each view counts in a pair's likeness, where logic counts 1.
  double shape_weight = 2;
  double wording_weight = 2.1;
  double layout_weight = 0.63;
  double literals_weight = 0.057;
  /// How far the usual best likeness may lie above that of a fifth neighbour. More is a sign of widespread copying.
  double neighbour_gap = 0.061;
  // How far above the usual likeness the bar lies, and what moves it.
  double margin = 0.21;
  double for_large_class = 0.038;    ///< More pairs give more chances of a close one.
  double for_small_class = 0.49;     ///< A few submissions cannot tell rare code from everyday code.
  double for_unequal_sizes = 0.086;  ///< They lower a share, copied or not.
  double for_shared_code = 0.012;    ///< The same share of more code is stronger evidence.
  double for_long_program = 0.036;   ///< Longer programs have more everyday code in common.
};

/// All that the score of a pair depends on, beside the class.
struct PairMeasures {
  // How alike the two are in each view, from 0 to 1.
  float logic = 0;
  float shape = 0;
  float wording = 0;
  float layout = 0;
  float literals = 0;
  /// How much of the smaller program's logic the other has. Code keeps its weight until much of the class has it.
  float same_logic = 0;
  /// The share of phrasing, of the two or of their two closest files. It nears 1 only if they agree token for token in
  /// much rare code.
  float same_phrasing = 0;
  float rare_tokens = 0;          ///< The shared phrasing, weighed by rarity.
  float uncommon_operations = 0;  ///< The shared logic that is not common in the class, in operations.
  float operations = 0;           ///< Of the smaller program.
  float size_ratio = 1;           ///< The larger program's size over the smaller one's.
  bool too_small = false;         ///< One of them has so little code that honest answers coincide.
};

/// Some students of a class, each measured against their nearest classmates.
using ClassSample = std::vector<std::vector<PairMeasures>>;

/// What students reach with their closest classmate, and with their fifth closest, whom copying seldom reaches.
struct Neighbourhood {
  double first = 0;
  double fifth = 0;
};

/// What is usual in one class. With zeros, every score is at its highest.
struct ClassLevel {
  std::uint32_t size = 0;
  Neighbourhood likeness;
  Neighbourhood rare_tokens;
};

ClassLevel level_of(std::uint32_t class_size, const ClassSample& sample, const ScoreConstants& constants);

/// From 0 to 1, and below the threshold if a program is too small to judge.
double score_of(const PairMeasures& pair, const ClassLevel& level, const ScoreConstants& constants);

/// Whether the pair shares more than the opening of a program, such as a loop that reads the input.
bool has_enough_rare_code(const PairMeasures& pair);

/// Whether honest answers are so alike that a reader of the report should know.
bool has_one_natural_answer(const ClassLevel& level);

}  // namespace twinprint
