#pragma once

#include <span>
#include <vector>

#include "core/detect/comparison.hpp"

namespace twinprint {

/// One place where a group's code stands.
struct GroupFragment {
  TokenSpan span;    ///< Covers the ends of all its matches.
  double score = 0;  ///< Their mean similarity.
};

struct MatchGroup {
  CloneType type = CloneType::exact;     ///< The loosest of its matches.
  double similarity = 1;                 ///< Their mean.
  std::vector<GroupFragment> fragments;  ///< Ascending.
};

/// Links the matches that are about one piece of code. Here TokenSpan::file is any id that the caller gives a file,
/// the same on both ends. Every match goes into one group. Ends are linked when they mostly overlap the code of the
/// group's longest match, so a chain of small shifts joins nothing unrelated.
/// Groups come longest first, and do not depend on the order of `matches`.
std::vector<MatchGroup> group_matches(std::span<const TokenMatch> matches);

}  // namespace twinprint
