#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/rank/class_index.hpp"

namespace twinprint {

/// Up to `limit` members that may pair with `member` and share the most rare fingerprints with `hashes`, nearest
/// first. The rarest fingerprints are read first and the work is capped, so code that everybody has costs nothing.
std::vector<MemberId> nearest_members(const ClassIndex& index, MemberId member, std::span<const std::uint64_t> hashes,
                                      std::size_t limit);

/// The member's version that is most like `hashes`; the latest of equals.
VersionId nearest_version(const ClassIndex& index, MemberId member, std::span<const std::uint64_t> hashes);

}  // namespace twinprint
