#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/finding.hpp"
#include "core/model/report.hpp"

namespace twinprint {

/// Whether staff have said that a pair is not to be flagged.
bool is_cleared(const Review& review);

/// The side that had most of the matched code on the server first.
Precedence earlier_side(const Finding& finding);

/// How many other submissions have all or most of a match.
std::uint32_t holders_of_all_or_most(const Match& match);

/// The indices of a finding's matches, the strongest first: the longer in own code, the closer and the rarer.
std::vector<std::size_t> strongest_first(const Finding& finding);

/// None for a pair that is flagged.
std::optional<Unflagged> why_unflagged(const Finding& finding);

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
