#pragma once

#include <cstddef>
#include <vector>

#include "core/model/finding.hpp"
#include "core/model/report.hpp"

namespace twinprint {

/// Whether staff have said that a pair is not to be flagged.
bool is_cleared(const Review& review);

/// The side that had most of the matched code on the server first.
Precedence earlier_side(const Finding& finding);

/// The longest matches of a finding, longest first.
std::vector<Match> longest_matches(const Finding& finding, std::size_t count);

/// Whether a group has two fragments in one submission.
bool lies_within_one(const CloneGroup& group);

/// The matches that `a` may be told about: those whose code `b` had on the server first.
/// Empty when they are a minor part of the finding, so that nobody is warned for having been copied.
std::vector<Match> matches_held_first_by_b(const Finding& finding);

void swap_sides_of(std::vector<Metric>& metrics);

/// The same finding with `a` and `b` exchanged.
Finding with_sides_swapped(Finding finding);

/// Puts matches in the order of a's files and lines, as a Finding has them.
void sort_by_side_a(std::vector<Match>& matches);

}  // namespace twinprint
