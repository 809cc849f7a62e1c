#pragma once

#include <span>

#include "core/rank/panel.hpp"

namespace twinprint {

/// The tokens of a span of a version.
std::span<const Token> tokens_of(const Panel& panel, VersionId version, const TokenSpan& span);

/// Where a span, which is not empty, stands in the original file.
Region region_of(const Panel& panel, VersionId version, const TokenSpan& span);

}  // namespace twinprint
