#include <algorithm>
#include <array>
#include <ranges>

#include <fmt/format.h>

#include "core/source/read_options.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr auto k_limit_specs = std::to_array<LimitSpec>({
    {"file_bytes", &Limits::file_bytes, "Size of one source file, or of the code in a notebook or document"},
    {"notebook_bytes", &Limits::notebook_bytes, "Size of one notebook or document, with its outputs and pictures"},
    {"submission_bytes", &Limits::submission_bytes,
     "Size of a submission's source files together, and of an archive inside a commit or another archive"},
    {"submission_files", &Limits::submission_files, "Source files in a submission"},
    {"tree_depth", &Limits::tree_depth, "Folders inside one another"},
    {"tree_entries", &Limits::tree_entries, "Files and folders looked at in a submission"},
    {"archive_bytes", &Limits::archive_bytes, "Bytes unpacked from a submission's archives"},
    {"archive_nesting", &Limits::archive_nesting, "Archives inside one another"},
    {"syntax_depth", &Limits::syntax_depth, "Depth of a file's syntax tree"},
    {"parse_milliseconds", &Limits::parse_milliseconds, "Time to parse one file"},
});

/// Far above any use, and low enough that sums of limits and their conversion to nanoseconds cannot overflow.
constexpr std::uint64_t k_highest_limit = std::uint64_t{1} << 40U;

/// What "", "k", "mb", "gib" and the like stand for.
std::optional<std::uint64_t> factor_of_unit(std::string_view unit) {
  constexpr std::size_t bits_per_prefix = 10;
  if (unit.empty()) {
    return 1;
  }
  const std::size_t prefix = std::string_view("kmg").find(unit.front());
  const std::string_view rest = unit.substr(1);
  if (prefix == std::string_view::npos || !(rest.empty() || rest == "b" || rest == "ib")) {
    return std::nullopt;
  }
  return std::uint64_t{1} << (bits_per_prefix * (prefix + 1));
}

}  // namespace

std::optional<std::uint64_t> parse_amount(std::string_view text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  std::string unit = lower_case(text.substr(digits.size()));
  std::erase(unit, ' ');
  const std::uint64_t number = whole_text_as<std::uint64_t>(digits).value_or(0);
  const std::optional<std::uint64_t> factor = factor_of_unit(unit);
  if (!factor || number == 0 || number > k_highest_limit / *factor) {
    return std::nullopt;
  }
  return number * *factor;
}

std::span<const LimitSpec> limit_specs() { return k_limit_specs; }

void set_limit(Limits& limits, std::string_view name, std::string_view value) {
  const auto* const spec = std::ranges::find(k_limit_specs, name, &LimitSpec::name);
  if (spec == k_limit_specs.end()) {
    throw Error("there is no limit named '{}'. Choose from: {}.", name,
                fmt::join(k_limit_specs | std::views::transform(&LimitSpec::name), ", "));
  }
  const std::optional<std::uint64_t> amount = parse_amount(value);
  if (!amount) {
    throw Error("the limit {} cannot be '{}'. Give a whole number from 1 to 1024G, such as 5000 or 8M.", name, value);
  }
  limits.*spec->member = *amount;
}

Skipped past_limit(std::string_view what, const Limits& limits, std::uint64_t Limits::* member) {
  const auto* const spec = std::ranges::find(k_limit_specs, member, &LimitSpec::member);
  return {.reason = Skipped::Reason::over_limit,
          .message = fmt::format("{} (limit {} = {}). Staff can raise the limit.", what, spec->name, limits.*member)};
}

}  // namespace twinprint
