#pragma once

#include <cstdint>

#include "core/lang/canonical.hpp"

namespace twinprint {

/// What stands between a token and the one before it.
enum class Spacing : std::uint32_t {
  none,
  one_blank,
  wide,
  new_line,
  empty_line,
  new_line_after_more,  ///< The line before goes on with blanks or a comment.
  empty_line_after_more,
};

/// A token in one word, as profiles store it: most of its spelling's hash, its kind, and either the flags of a
/// canonical token or the spacing of a written one.
class PackedToken {
 public:
  explicit PackedToken(std::uint32_t word) : m_word(word) {}
  explicit PackedToken(const CanonicalToken& token)
      : PackedToken(token.spelling, token.kind, (token.external ? k_external : 0) | (token.unused ? k_unused : 0)) {}
  PackedToken(const Token& token, Spacing spacing)
      : PackedToken(token.spelling, token.kind, static_cast<std::uint32_t>(spacing) * k_external) {}

  std::uint32_t word() const { return m_word; }
  TokenKind kind() const { return static_cast<TokenKind>(m_word & k_kind); }
  std::uint32_t spelling() const { return m_word & k_spelling; }
  /// The same for all names, for all numbers and for all strings.
  std::uint32_t shape() const { return kind() <= TokenKind::string ? m_word & k_kind : spelling(); }

  bool external() const { return (m_word & k_external) != 0; }
  bool unused() const { return (m_word & k_unused) != 0; }
  std::uint32_t shape_with_spacing() const { return shape() | (m_word & ~(k_spelling | k_kind)); }

 private:
  static constexpr std::uint32_t k_kind = 0x07;
  static constexpr std::uint32_t k_external = 0x08;
  static constexpr std::uint32_t k_unused = 0x10;
  static constexpr std::uint32_t k_spelling = ~0x3fU;

  PackedToken(std::uint32_t spelling, TokenKind kind, std::uint32_t extras)
      : m_word((spelling & k_spelling) | extras | static_cast<std::uint32_t>(kind)) {}

  std::uint32_t m_word;
};

}  // namespace twinprint
