#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

struct WindowRules {
  std::uint32_t min_window = 1;  ///< At least 1.
  double threshold = 1;
};

/// Equally many n-grams on each side, which are mostly the same ones in any order.
struct GramWindow {
  SharedRun run;
  double similarity = 1;

  bool operator==(const GramWindow&) const = default;
};

/// Goes through the n-grams of `b`. At one that `a` has too, a window grows on both sides in step, until its Jaccard
/// similarity falls below the threshold; it is then cut back to its last peak. Where `a` has the n-gram more than once,
/// the longest window wins. The search goes on behind each window that has the minimum length.
std::vector<GramWindow> windows_between(Codes a, Codes b, WindowRules rules);

/// The same within one sequence: each window's `a` ends before its `b` starts.
std::vector<GramWindow> repeated_windows(Codes grams, WindowRules rules);

}  // namespace twinprint
