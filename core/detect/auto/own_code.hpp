#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/detect/auto/packed_token.hpp"
#include "core/detect/comparison.hpp"
#include "core/index/starter_code.hpp"

namespace twinprint {

/// A document in canonical form, less its starter code.
struct OwnCode {
  std::vector<std::uint32_t> words;    ///< Of PackedToken.
  std::vector<std::uint32_t> origins;  ///< For each word, the document's token that it stands for.
  std::vector<std::uint32_t> breaks;   ///< The words that begin the file or follow a long gap in it; ascending.
};

OwnCode own_code_of(const MarkedDocument& marked);

/// PackedToken::shape() of each word.
std::vector<std::uint32_t> shapes_of(std::span<const std::uint32_t> words);

/// The stretch of the document that holds `count` words from `first` on. Requires `count` >= 1.
TokenSpan origin_span(const OwnCode& code, std::size_t first, std::size_t count);

// A document as its author typed it, less its starter code and comments.

/// Its tokens with the spacing before each, as words of PackedToken.
std::vector<std::uint32_t> written_words_of(const MarkedDocument& marked);

/// Half of its distinct 5-grams of characters, which then weigh about as much as its 3-grams of tokens. They are chosen
/// by their hashes, so equal text gives equal ones.
std::vector<std::uint32_t> character_grams_of(const MarkedDocument& marked);

/// How many things it does: assignments, operators, calls, branches, loops and jumps. Types, modifiers and punctuation,
/// which make one language wordier than another, count for little. Without a grammar it is a guess from the tokens.
std::uint32_t count_operations(const MarkedDocument& marked);

}  // namespace twinprint
