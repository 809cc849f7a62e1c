#pragma once

#include <memory>

#include "core/rank/method.hpp"

namespace twinprint {

/// Runs a detector that sees two submissions at a time. Code that more than `common_share` of the class holds is
/// marked as common for it.
std::unique_ptr<Method> make_pairwise_method(std::unique_ptr<const Detector> detector, double common_share);

}  // namespace twinprint
