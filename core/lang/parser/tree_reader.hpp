#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/lang/document.hpp"
#include "core/lang/parser/graft.hpp"
#include "core/lang/parser/grammar.hpp"
#include "core/lang/parser/lexer.hpp"

struct TSTree;

namespace twinprint {

/// The token for a Lexeme::word. Neither case nor blanks count in its spelling.
Token make_word(std::string_view text, std::uint32_t begin, std::uint32_t end);

/// Fills the tokens, comments and nodes of a document from the syntax tree of `text`, in one pass. Text that no leaf
/// of the tree covers goes through the lexer, so nothing is lost. Gives the holes that embedded text leaves, or none if
/// the tree is deeper than `max_depth`.
std::optional<std::vector<Hole>> read_tree(const TSTree& tree, std::string_view text, const Grammar& grammar,
                                           const Lexer& lexer, std::uint64_t max_depth, Document& document);

}  // namespace twinprint
