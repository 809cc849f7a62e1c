#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/matching/code_sequence.hpp"
#include "core/detect/matching/coverage.hpp"
#include "core/detect/matching/gram_table.hpp"
#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

/// The stretches of a sequence that winnowing keeps, found by hash. It borrows the codes.
struct GramIndex {
  GramIndex(Codes sequence, Winnowing winnowing);

  Codes codes;
  std::uint32_t k;
  std::vector<std::uint32_t> positions;  ///< Where each stretch starts. The table counts in stretches.
  GramTable table{std::vector<std::uint64_t>()};
};

/// How far back a run is followed from the stretch that it was found by.
enum class Reach : std::uint8_t { to_last_run, maximal };

struct TwoWayRuns {
  /// Longest first. Each adds code on at least one side that no longer run has.
  std::vector<SharedRun> runs;
  Tally a;  ///< What runs that also occur in b cover.
  Tally b;
};

// Both searches go through a sequence from its start. Where a stretch has the hash of one on the other side, they
// take the longest run there, and go on behind it. A run is at least `k` long and is checked code by code, so equal
// hashes alone make none. Only the first few places with a hash are tried, which keeps the cost linear.

TwoWayRuns runs_between(const GramIndex& a, const GramIndex& b, Reach reach = Reach::to_last_run);

/// The runs that come again later in the same sequence, longest first. None overlaps its repeat.
std::vector<SharedRun> repeated_runs(const GramIndex& text, Reach reach = Reach::to_last_run);

}  // namespace twinprint
