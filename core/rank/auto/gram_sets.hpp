#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rank/auto/views.hpp"
#include "core/rank/class_index.hpp"

namespace twinprint {

/// For each view, distinct hashes in ascending order.
using GramSets = PerView<std::vector<std::uint32_t>>;

/// As sort_unique(), but in linear time, as hashes spread evenly.
std::vector<std::uint32_t> distinct_ascending(std::span<const std::uint32_t> hashes);

/// The grams of some of an index's documents together.
GramSets gram_sets_of(const ClassIndex& index, std::span<const DocumentId> documents);

}  // namespace twinprint
