#pragma once

#include <cstdint>

namespace twinprint {

/// Bounds on what one submission may cost. An item past one is reported as Skipped.
struct Limits {
  std::uint64_t file_bytes = 2U << 20U;
  std::uint64_t submission_bytes = 64U << 20U;
  std::uint64_t submission_files = 5'000;
  std::uint64_t tree_depth = 100;
  std::uint64_t tree_entries = 100'000;
  std::uint64_t archive_bytes = 512U << 20U;  ///< Unpacked.
  std::uint64_t archive_nesting = 3;
  std::uint64_t syntax_depth = 1'000;
  std::uint64_t parse_milliseconds = 5'000;

  bool operator==(const Limits&) const = default;
};

}  // namespace twinprint
