#pragma once

#include <cstdint>

#include "core/detect/parameters.hpp"

namespace twinprint {

inline constexpr ParameterSpec k_min_tokens{"min-tokens", 50, 1, 10'000, true, "The fewest tokens in a clone"};
inline constexpr ParameterSpec k_min_lines{"min-lines", 5, 1, 10'000, true, "The fewest lines in a clone"};

/// The least that counts as a clone.
struct CloneSize {
  explicit CloneSize(const Parameters& parameters)
      : tokens(whole_parameter(parameters, "min-tokens")), lines(whole_parameter(parameters, "min-lines")) {}

  std::uint32_t tokens;
  std::uint32_t lines;
};

}  // namespace twinprint
