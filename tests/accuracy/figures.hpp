#pragma once

#include <span>
#include <vector>

#include "tests/accuracy/corpus.hpp"

namespace twinprint::accuracy {

struct LabelledScore {
  std::size_t a = 0;
  std::size_t b = 0;
  Label label = Label::unknown;
  double score = 0;
  bool flagged = false;
};

struct ScoredClass {
  const Class* members = nullptr;
  std::vector<LabelledScore> pairs;  ///< A copy that is not here counts as never found.
};

struct Share {
  double part = 0;
  double whole = 0;

  double value() const { return whole == 0 ? 0 : part / whole; }
  void add(bool counts) { *this += {counts ? 1.0 : 0.0, 1}; }
  void operator+=(const Share& other) {
    part += other.part;
    whole += other.whole;
  }
};

/// A task with fewer unlabelled students says too little to be the worst.
inline constexpr double k_fewest_students_of_worst = 80;

struct Figures {
  double average_precision = 0;  ///< With all the classes in one ranking.
  Share class_precision;         ///< The mean of each class's own average precision.
  Share flag_precision;
  Share flag_recall;
  Share others;  ///< Unlabelled students in a flagged pair.
  double worst_others = 0;
  Share caught;  ///< Labelled students who are flagged with their partner.
};

Figures figures_of(std::span<const ScoredClass> classes);

}  // namespace twinprint::accuracy
