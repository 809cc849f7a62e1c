#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "core/util/parallel.hpp"

namespace twinprint {

struct ReportOptions {
  std::optional<double> min_score;  ///< Lists the pairs from this score on; none: the flagged ones.
  std::size_t top = std::numeric_limits<std::size_t>::max();
  /// How many of the best findings get their matches and evidence, which cost far more than a score.
  std::size_t explain = std::numeric_limits<std::size_t>::max();
  bool within = false;  ///< Also gathers the clones inside each submission into groups.
  /// Pairs that staff cleared, lesser name first. They stay listed, but are not flagged and join no cluster.
  std::set<std::pair<std::string, std::string>> cleared;
  ProgressListener progress;
};

}  // namespace twinprint
