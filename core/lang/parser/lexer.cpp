#include "core/lang/parser/lexer.hpp"

#include <algorithm>
#include <array>

#include <unicode/uchar.h>

#include "core/lang/plain_text.hpp"
#include "core/util/text.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

std::size_t number_length(std::string_view rest) {
  const bool starts_with_point = rest.size() > 1 && rest[0] == '.' && is_digit_byte(rest[1]);
  if (!is_digit_byte(rest[0]) && !starts_with_point) {
    return 0;
  }
  const bool decimal = rest.size() < 2 || lower_byte(rest[1]) != 'x';
  std::size_t length = 1;
  for (; length < rest.size(); ++length) {
    const char byte = rest[length];
    const bool digit_follows = length + 1 < rest.size() && is_digit_byte(rest[length + 1]);
    const bool exponent_sign = (byte == '+' || byte == '-') && decimal && lower_byte(rest[length - 1]) == 'e';
    const bool joins_digits = digit_follows && (byte == '.' || exponent_sign);
    if (!is_word_byte(byte) && !joins_digits) {
      break;
    }
  }
  return length;
}

std::size_t symbol_length(std::string_view rest) {
  static constexpr auto operators =
      std::to_array<std::string_view>({"<<=", ">>=", "...", "==", "!=", "<=", ">=", "&&", "||", "++",
                                       "--",  "+=",  "-=",  "*=", "/=", "%=", "&=", "|=", "^=", "->",
                                       "=>",  "::",  "<<",  ">>", ":=", "##", "~=", ".."});
  const auto* found = std::ranges::find_if(operators, [&](std::string_view text) { return rest.starts_with(text); });
  return found == operators.end() ? 1 : found->size();
}

/// 0 if the comments do not all close.
std::size_t nested_length(std::string_view rest, std::string_view opener, std::string_view closer) {
  std::size_t depth = 1;
  for (std::size_t at = opener.size(); at < rest.size(); ++at) {
    if (rest.substr(at).starts_with(closer)) {
      at += closer.size() - 1;
      if (--depth == 0) {
        return at + 1;
      }
    } else if (rest.substr(at).starts_with(opener)) {
      at += opener.size() - 1;
      ++depth;
    }
  }
  return 0;
}

bool stands_alone(UChar32 character) {
  const auto line_break = u_getIntPropertyValue(character, UCHAR_LINE_BREAK);
  return line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_COMPLEX_CONTEXT;
}

}  // namespace

Lexer::Lexer(const Dialect& dialect, const std::vector<std::string_view>& more_keywords)
    : m_dialect(dialect),
      m_line_comments(split_words(dialect.line_comments)),
      m_block_comments(split_words(dialect.block_comments)) {
  for (const auto& list : {split_words(dialect.keywords), more_keywords}) {
    for (const std::string_view keyword : list) {
      m_keywords.insert(spelling_of(keyword));
    }
  }
}

void Lexer::read(std::string_view text, std::size_t begin, Document& document) const {
  // After a quote that is never closed, the rest of its line is not searched again.
  std::size_t strings_resume = 0;
  bool may_nest = m_dialect.nests_comments;
  const auto length_of = [&](Dialect::Form form) { return form != nullptr ? form(text, begin) : 0; };
  while (begin < text.size()) {
    const std::string_view rest = text.substr(begin);
    if (is_blank_byte(rest[0]) || rest.starts_with("\\\n")) {
      ++begin;
      continue;
    }
    std::size_t comment = length_of(m_dialect.other_comment);
    comment = comment > 0 ? comment : comment_length(rest, begin == 0 ? ' ' : text[begin - 1], may_nest);
    if (comment > 0) {
      document.comments.push_back(make_token(text, begin, begin + comment, TokenKind::string));
      begin += comment;
      continue;
    }
    std::size_t quoted = length_of(m_dialect.other_literal);
    const bool is_name = m_dialect.name_quotes.find(rest[0]) != std::string_view::npos;
    if (quoted == 0 && begin >= strings_resume && (is_name || opens_string(text, begin))) {
      quoted = string_length(rest);
      strings_resume = quoted == 0 ? text.find('\n', begin) : 0;
    }
    Token token = quoted > 0 ? make_token(text, begin, begin + quoted, TokenKind::string) : plain_token(text, begin);
    if (quoted > 0 && is_name) {
      token.spelling = word_token(text, begin + 1, begin + quoted - 1).spelling;
      token.kind = TokenKind::name;
    }
    document.tokens.push_back(token);
    begin = token.end;
  }
}

Token Lexer::plain_token(std::string_view text, std::size_t begin) const {
  const std::string_view rest = text.substr(begin);
  if (const std::size_t number = number_length(rest); number > 0) {
    return make_token(text, begin, begin + number, TokenKind::number);
  }
  if (const std::size_t name = name_length(rest); name > 0) {
    return word_token(text, begin, begin + name);
  }
  return make_token(text, begin, begin + symbol_length(rest), TokenKind::symbol);
}

Token Lexer::word_token(std::string_view text, std::size_t begin, std::size_t end) const {
  Token token = make_token(text, begin, end, TokenKind::name);
  token.spelling = m_dialect.ignores_case ? spelling_of(lower_case(text.substr(begin, end - begin))) : token.spelling;
  token.kind = m_keywords.contains(token.spelling) ? TokenKind::keyword : TokenKind::name;
  return token;
}

std::size_t Lexer::comment_length(std::string_view rest, char before, bool& may_nest) const {
  if (rest[0] == '#') {
    const std::string_view digits = rest.substr(rest.starts_with("#-") ? 2 : 1);
    const bool is_immediate = m_dialect.has_immediates && !digits.empty() && is_digit_byte(digits[0]);
    if (is_immediate || (m_dialect.comments_start_words && !is_blank_byte(before) && before != ';')) {
      return 0;
    }
  }
  for (std::size_t index = 0; index + 1 < m_block_comments.size(); index += 2) {
    if (rest.starts_with(m_block_comments[index])) {
      const std::string_view closer = m_block_comments[index + 1];
      if (const std::size_t nested = may_nest ? nested_length(rest, m_block_comments[index], closer) : 0; nested > 0) {
        return nested;
      }
      may_nest = false;
      const std::size_t end = rest.find(closer, m_block_comments[index].size());
      return end == std::string_view::npos ? rest.size() : end + closer.size();
    }
  }
  const bool opens =
      std::ranges::any_of(m_line_comments, [&](std::string_view text) { return rest.starts_with(text); });
  return opens ? std::min(rest.find('\n'), rest.size()) : 0;
}

bool Lexer::opens_string(std::string_view text, std::size_t offset) const {
  if (m_dialect.has_primes && text[offset] == '\'' && offset > 0) {
    const char before = text[offset - 1];
    if (is_word_byte(before) || std::string_view(")]}.'").find(before) != std::string_view::npos) {
      return false;
    }
  }
  return m_dialect.quotes.find(text[offset]) != std::string_view::npos;
}

std::size_t Lexer::string_length(std::string_view rest) const {
  for (std::size_t index = 1; index < rest.size() && rest[index] != '\n'; ++index) {
    const bool doubled =
        !m_dialect.has_escapes && rest[index] == rest[0] && rest.substr(index + 1).starts_with(rest[0]);
    if (doubled || (m_dialect.has_escapes && rest[index] == '\\' && !rest.substr(index + 1).starts_with('\n'))) {
      ++index;
    } else if (rest[index] == rest[0]) {
      return index + 1;
    }
  }
  return 0;
}

std::size_t Lexer::name_length(std::string_view rest) const {
  if (!is_letter_byte(rest[0])) {
    return 0;
  }
  const auto* end = std::ranges::find_if_not(rest, [&](char byte) {
    return is_word_byte(byte) || m_dialect.name_characters.find(byte) != std::string_view::npos;
  });
  return static_cast<std::size_t>(end - rest.begin());
}

std::vector<Token> read_words(std::string_view text) {
  std::vector<Token> words;
  bool word_is_open = false;
  for (std::size_t offset = 0; offset < text.size();) {
    const auto begin = static_cast<std::uint32_t>(offset);
    const UChar32 character = take_character(text, offset);
    if (character < 0 || (U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK)) == 0) {
      word_is_open = false;
      continue;
    }
    const bool alone = stands_alone(character);
    if (!word_is_open || alone) {
      words.push_back({.begin = begin, .kind = TokenKind::keyword});
    }
    words.back().end = static_cast<std::uint32_t>(offset);
    word_is_open = !alone;
  }
  for (Token& word : words) {
    word.spelling = spelling_of(fold_case(text.substr(word.begin, word.end - word.begin)));
  }
  return words;
}

}  // namespace twinprint
