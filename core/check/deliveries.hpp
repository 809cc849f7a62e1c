#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/check/push.hpp"
#include "core/check/rules.hpp"
#include "core/store/store.hpp"

namespace twinprint {

enum class TreeHandling : std::uint8_t { taken_in, ignored };

/// Records pushes in one transaction, and marks what they overwrote. Gives an outcome, with clear views, for each.
/// With TreeHandling::ignored, only deletions and pushes that the store knows are recorded.
std::vector<Outcome> deliver(const Store& store, const Rules& rules, std::span<const Push> pushes, TreeHandling trees);

}  // namespace twinprint
