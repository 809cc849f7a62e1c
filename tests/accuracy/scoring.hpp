#pragma once

#include <string>
#include <vector>

#include "core/detect/auto/score_formula.hpp"
#include "tests/accuracy/figures.hpp"

namespace twinprint::accuracy {

/// Scores the class as `twinprint scan` does.
ScoredClass scan_class(const Class& members, const std::string& detector);

/// What `auto` measures in a class, so that it can be scored with any constants.
struct MeasuredClass {
  ScoredClass scored;
  std::vector<PairMeasures> measures;  ///< One for each of its pairs.
  ClassSample sample;
  std::uint32_t size = 0;

  ScoredClass scored_with(const ScoreConstants& constants) const;
  /// Keeps the copies, and only as many other pairs as could matter to a fit that starts from `constants`.
  MeasuredClass thinned(const ScoreConstants& constants) const;
};

MeasuredClass measure_class(const Class& members);

}  // namespace twinprint::accuracy
