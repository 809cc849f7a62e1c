#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/skipped.hpp"

namespace twinprint {

/// Bounds on what one submission may cost. An item past one is reported as Skipped.
struct Limits {
  std::uint64_t file_bytes = 2U << 20U;
  std::uint64_t notebook_bytes = 32U << 20U;  ///< With its outputs; its code counts against `file_bytes`.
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

struct LimitSpec {
  std::string_view name;  ///< In the course file and after --limit; the same as the member's.
  std::uint64_t Limits::* member;
  std::string_view help;
};

/// One for each member of Limits.
std::span<const LimitSpec> limit_specs();

/// Reads text such as "5000" or "8M" (K, M and G count in 1024s). None unless it is from 1 to 1024G.
std::optional<std::uint64_t> parse_amount(std::string_view text);

/// Sets a limit to such an amount. Throws Error, naming what is valid, for an unknown name or a bad value.
void set_limit(Limits& limits, std::string_view name, std::string_view value);

/// An item past a limit, with its path left to the caller. The message is `what` happened, then the limit's name and
/// value, then the remedy.
Skipped past_limit(std::string_view what, const Limits& limits, std::uint64_t Limits::* member);

/// Which files of a submission are read, and how. core/source/path_filter.hpp gives the syntax of patterns.
struct ReadOptions {
  Limits limits;
  std::vector<std::string> include;  ///< Brings back what is left out by default. It never narrows.
  std::vector<std::string> exclude;  ///< Leaves out more. It wins over the other two lists.
  std::vector<std::string> only;     ///< If there are any, files that match none are left out.
  std::string language;              ///< Forces a language; empty: chosen for each file.
  std::string folder;  ///< If set, all beside this folder is another assignment's: it is neither read nor listed.

  bool operator==(const ReadOptions&) const = default;
};

}  // namespace twinprint
