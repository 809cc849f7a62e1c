#pragma once

#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/rank/report.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {

struct ReportOptions {
  std::optional<double> min_score;  ///< Lists the pairs from this score on; none: the flagged ones.
  std::size_t top = std::numeric_limits<std::size_t>::max();
  /// How many of the best findings get their matches and evidence, which cost far more than a score.
  std::size_t explain = std::numeric_limits<std::size_t>::max();
  bool within = false;  ///< Also gathers the clones inside each submission into groups.
  ProgressListener progress;
};

/// Every version of every submission to one assignment, indexed in memory. All ways in compare through it.
/// Results depend on what was added and on each author's order of versions, not on thread count or on the order
/// among authors. Const members may run concurrently; add() needs exclusive access.
class Cohort {
 public:
  /// Throws Error for bad settings.
  Cohort(Settings settings, std::shared_ptr<Library> library);
  Cohort(const Cohort&) = delete;
  Cohort& operator=(const Cohort&) = delete;
  ~Cohort();

  /// Adds versions, each author's oldest first; the library holds their documents. The cost follows what is new,
  /// except that new starter code has the class indexed again.
  void add(std::span<const HandIn> hand_ins);

  /// The flagged findings of a snapshot that was added, best first and explained, with its author as `a`.
  /// That very version is compared, with any version of the others. Match::first tells who had the code first.
  std::vector<Finding> check(const HandIn& hand_in) const;

  /// Compares the whole class as it stands.
  Report report(const ReportOptions& options) const;

  /// The explained finding for two names as reports give them, flagged or not; none if they cannot be paired.
  std::optional<Finding> compare(std::string_view a, std::string_view b) const;

 private:
  struct State;
  std::unique_ptr<State> m_state;
};

}  // namespace twinprint
