#pragma once

#include <cstdint>

namespace twinprint {

/// The hash of a stretch of a document's tokens.
struct Fingerprint {
  std::uint64_t hash = 0;
  std::uint32_t first_token = 0;
  std::uint32_t end_token = 0;

  bool operator==(const Fingerprint&) const = default;
};

}  // namespace twinprint
