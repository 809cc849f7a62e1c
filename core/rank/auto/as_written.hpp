#pragma once

#include <cstdint>
#include <vector>

#include "core/rank/marked_document.hpp"

namespace twinprint {

// A document as its author typed it, less its starter code and comments.

/// Its tokens with the spacing before each, as words of PackedToken.
std::vector<std::uint32_t> written_words_of(const MarkedDocument& marked);

/// Half of its distinct 5-grams of characters, which then weigh about as much as its 3-grams of tokens. They are chosen
/// by their hashes, so equal text gives equal ones.
std::vector<std::uint32_t> character_grams_of(const MarkedDocument& marked);

}  // namespace twinprint
