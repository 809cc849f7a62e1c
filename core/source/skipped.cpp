#include "core/source/skipped.hpp"

#include <algorithm>
#include <array>

namespace twinprint {
namespace {

/// In the order of Skipped::Reason.
constexpr auto k_reason_names = std::to_array<std::string_view>(
    {"excluded", "not_source", "not_held", "empty", "unreadable", "over_limit", "generated"});

}  // namespace

std::string_view reason_name(Skipped::Reason reason) { return k_reason_names.at(static_cast<std::size_t>(reason)); }

std::optional<Skipped::Reason> reason_named(std::string_view name) {
  const auto* const found = std::ranges::find(k_reason_names, name);
  if (found == k_reason_names.end()) {
    return std::nullopt;
  }
  return static_cast<Skipped::Reason>(found - k_reason_names.begin());
}

bool needs_attention(const Skipped& skipped) {
  using enum Skipped::Reason;
  if (skipped.reason == empty) {
    return skipped.path.empty();
  }
  return skipped.reason != excluded && skipped.reason != not_source;
}

}  // namespace twinprint
