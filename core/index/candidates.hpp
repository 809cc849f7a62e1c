#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/index/fingerprint_index.hpp"

namespace twinprint {

/// Up to `limit` submissions that may pair with `submission` and share the most rare fingerprints with `hashes`,
/// nearest first. The rarest fingerprints are read first and the work is capped, so code that everybody has costs
/// nothing.
std::vector<SubmissionId> nearest_submissions(const FingerprintIndex& index, SubmissionId submission,
                                              std::span<const std::uint64_t> hashes, std::size_t limit);

/// The submission's version that is most like `hashes`; the latest of equals.
VersionId nearest_version(const FingerprintIndex& index, SubmissionId submission,
                          std::span<const std::uint64_t> hashes);

}  // namespace twinprint
