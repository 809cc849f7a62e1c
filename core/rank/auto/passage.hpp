#pragma once

#include "core/rank/auto/weighed_code.hpp"

namespace twinprint {

/// How much scarce code the best nearly unbroken passage holds that `a` shares with `b`, in grams of one view.
/// It finds one copied function in a long program, which barely moves the program's overlap.
double longest_scarce_passage(const ClassIndex& index, VersionId a, View view, const WeighedView& of_a,
                              const WeighedView& of_b);

}  // namespace twinprint
