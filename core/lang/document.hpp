#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/role.hpp"
#include "core/source/decode/source_text.hpp"

namespace twinprint {

enum class TokenKind : std::uint32_t { name, number, string, keyword, symbol };

struct Token {
  std::uint32_t begin = 0;  ///< Byte offsets into the document's text.
  std::uint32_t end = 0;
  std::uint32_t spelling = 0;  ///< spelling_of() its text, with look-alike letters made plain.
  TokenKind kind = TokenKind::symbol;

  /// The same for all names, for all numbers and for all strings; else the spelling.
  std::uint32_t normalised() const { return kind <= TokenKind::string ? static_cast<std::uint32_t>(kind) : spelling; }

  bool operator==(const Token&) const = default;
};

/// A hash of a token's text that is the same in every language (32-bit FNV-1a).
constexpr std::uint32_t spelling_of(std::string_view text) {
  std::uint32_t hash = 0x811c9dc5U;
  for (const char byte : text) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193U;
  }
  return hash;
}

/// The symbol of a node that holds what the parser could not place.
inline constexpr std::uint16_t k_error_symbol = 0xffff;

/// A named node of the syntax tree. Its descendants follow it directly, up to `end_node`.
/// It has no tokens if the parser supplied it to mend an error. The parts of a string share the string's token.
struct Node {
  std::uint32_t first_token = 0;
  std::uint32_t end_token = 0;
  std::uint32_t end_node = 0;
  std::uint16_t symbol = 0;  ///< Its type in the grammar.
  Role role = Role::other;
  Slot slot = Slot::none;

  bool operator==(const Node&) const = default;
};

/// A place in the original file. Lines and columns count from 1, columns in characters.
struct Position {
  std::uint32_t cell = 0;  ///< In a notebook its cell, within which `line` counts; else 0.
  std::uint32_t line = 0;
  std::uint32_t column = 0;

  auto operator<=>(const Position&) const = default;
};

/// One parsed file: all that any detector needs, so that nothing is parsed twice. Immutable once made.
struct Document {
  std::string language;
  SourceText source;
  std::vector<std::uint32_t> line_starts;  ///< The byte offset of each line.
  std::vector<Token> tokens;               ///< Ascending and disjoint; no comments and no white space.
  std::vector<Token> comments;             ///< Ascending; documentation strings too.
  std::vector<Node> nodes;                 ///< Pre-order, without comments. Empty for a language without a grammar.

  std::string_view text_of(const Token& token) const {
    return std::string_view(source.text).substr(token.begin, token.end - token.begin);
  }
  /// The line of the text, from 1, that holds a byte offset.
  std::uint32_t line_of(std::uint32_t offset) const;
  /// Where the character that holds a byte offset stands in the original.
  Position position_of(std::uint32_t offset) const;

  bool operator==(const Document&) const = default;
};

/// The `line_starts` of a text: 0, and the offset after each line feed.
std::vector<std::uint32_t> find_line_starts(std::string_view text);

/// Calls `visit(token, is_comment)` for the tokens and comments of a document, in the order of its text.
void for_each_piece(auto& document, const auto& visit) {
  auto token = document.tokens.begin();
  auto comment = document.comments.begin();
  while (token != document.tokens.end() || comment != document.comments.end()) {
    const bool is_comment =
        token == document.tokens.end() || (comment != document.comments.end() && comment->begin < token->begin);
    visit(is_comment ? *comment++ : *token++, is_comment);
  }
}

}  // namespace twinprint
