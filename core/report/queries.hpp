#pragma once

#include <cstddef>
#include <vector>

#include "core/rank/report.hpp"

namespace twinprint {

// What several outputs ask about the parts of a report.

/// Whether staff have said that a pair is not to be flagged.
bool is_cleared(const Review& review);

/// The side that had most of the matched code on the server first.
Precedence earlier_side(const Finding& finding);

/// The longest matches of a finding, longest first.
std::vector<Match> longest_matches(const Finding& finding, std::size_t count);

/// Whether a group has two fragments in one submission.
bool lies_within_one(const CloneGroup& group);

}  // namespace twinprint
