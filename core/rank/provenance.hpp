#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rank/class_index.hpp"

namespace twinprint {

// Who else has a pair's shared code and since when, read from the fingerprints that both sides hold.

/// The distinct fingerprints that touch a span of version `a` and that member `b` holds too.
std::vector<std::uint64_t> shared_fingerprints(const ClassIndex& index, VersionId a, const TokenSpan& span, MemberId b);

/// How many members beside the pair hold the typical one of these shared fingerprints.
std::uint32_t count_other_holders(const ClassIndex& index, std::span<const std::uint64_t> shared);

/// Who had most of these shared fingerprints first, the rare ones counting most.
Precedence first_holder(const ClassIndex& index, MemberId a, MemberId b, std::span<const std::uint64_t> shared);

/// How much of `shared`, which is sorted, each version of a member held.
std::vector<TimelineStep> timeline_of(const ClassIndex& index, MemberId member, std::span<const std::uint64_t> shared);

}  // namespace twinprint
