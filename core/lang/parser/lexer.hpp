#pragma once

#include <string_view>
#include <unordered_set>
#include <vector>

#include "core/lang/document.hpp"
#include "core/lang/language.hpp"

namespace twinprint {

/// The generic tokenizer. It takes any bytes, in linear time. Immutable, and so safe to share between threads.
class Lexer {
 public:
  Lexer(const Dialect& dialect, const std::vector<std::string_view>& more_keywords);

  /// Appends the tokens and comments of `text` from `begin` on to those of the document.
  void read(std::string_view text, std::size_t begin, Document& document) const;

 private:
  // Each gives the length of what `rest` starts with, or 0 if it starts with something else.
  /// `may_nest` is cleared once nested comments turn out not to close.
  std::size_t comment_length(std::string_view rest, char before, bool& may_nest) const;
  std::size_t string_length(std::string_view rest) const;
  std::size_t name_length(std::string_view rest) const;

  /// A name, keyword, number or symbol.
  Token plain_token(std::string_view text, std::size_t begin) const;
  Token word_token(std::string_view text, std::size_t begin, std::size_t end) const;
  bool opens_string(std::string_view text, std::size_t offset) const;

  Dialect m_dialect;
  std::vector<std::string_view> m_line_comments;
  std::vector<std::string_view> m_block_comments;
  std::unordered_set<std::uint32_t> m_keywords;
};

/// The token for a stretch of text.
inline Token make_token(std::string_view text, std::size_t begin, std::size_t end, TokenKind kind) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end),
          spelling_of(text.substr(begin, end - begin)), kind};
}

/// The words of prose, whatever their case. They are keywords, as a word that is replaced is another word.
/// Punctuation is left out, and in scripts without spaces each character is a word.
std::vector<Token> read_words(std::string_view text);

}  // namespace twinprint
