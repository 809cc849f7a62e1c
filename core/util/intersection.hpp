#pragma once

#include <cstdint>
#include <span>

namespace twinprint {

/// The ascending places in `a` of the values that `b` has too. Both are ascending and without repeats.
/// The result lies in `room`, which must be as long as `a`.
std::span<const std::uint32_t> common_places(std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                                             std::span<std::uint32_t> room);

}  // namespace twinprint
