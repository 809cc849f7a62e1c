#pragma once

#include <array>
#include <span>
#include <string_view>

#include "tests/accuracy/scoring.hpp"

namespace twinprint::accuracy {

struct FittedConstant {
  std::string_view name;
  double ScoreConstants::* member;
  double start;  ///< A round number of the right size.
};

inline constexpr auto k_fitted_constants = std::to_array<FittedConstant>({
    {"shape_weight", &ScoreConstants::shape_weight, 1},
    {"wording_weight", &ScoreConstants::wording_weight, 2},
    {"layout_weight", &ScoreConstants::layout_weight, 0.5},
    {"literals_weight", &ScoreConstants::literals_weight, 0.1},
    {"neighbour_gap", &ScoreConstants::neighbour_gap, 0.1},
    {"margin", &ScoreConstants::margin, 0.2},
    {"for_large_class", &ScoreConstants::for_large_class, 0.05},
    {"for_small_class", &ScoreConstants::for_small_class, 0.5},
    {"for_unequal_sizes", &ScoreConstants::for_unequal_sizes, 0.05},
    {"for_shared_code", &ScoreConstants::for_shared_code, 0.02},
    {"for_long_program", &ScoreConstants::for_long_program, 0.02},
});

/// The constants, to two digits, that rank and catch the copies in these classes best while flagging few others.
/// The same classes always give the same result.
ScoreConstants fit(std::span<const MeasuredClass* const> classes);

}  // namespace twinprint::accuracy
