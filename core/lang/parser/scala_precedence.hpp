#pragma once

#include <string_view>

#include "core/lang/document.hpp"

namespace twinprint {

/// Scala's grammar reads every chain of operators from the left, `x += a + b * c` too. This gives such chains the
/// shape that the language does, and makes assignments of `+=` and its like. `text` is what the tokens point into.
void apply_scala_precedence(Document& document, std::string_view text);

}  // namespace twinprint
