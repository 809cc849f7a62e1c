#pragma once

#include <vector>

#include "core/source/raw_tree.hpp"

namespace twinprint {

/// All the files of a submission may take this many times the limit `parse_milliseconds`.
inline constexpr double k_parse_limits_per_submission = 32;

/// For each file, the part of `parse_milliseconds` that it may take: above 0 and at most 1. Half of the submission's
/// time is shared equally and half by size. No file's part depends on how long another takes, or on which goes first.
std::vector<double> parse_time_shares(const std::vector<RawFile>& files);

}  // namespace twinprint
