#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/lang/canonical.hpp"

namespace twinprint {

/// A canonical token in one word: most of its spelling's hash, its kind and its flags.
class PackedToken {
 public:
  explicit PackedToken(std::uint32_t word) : m_word(word) {}
  explicit PackedToken(const CanonicalToken& token)
      : m_word((token.spelling & k_spelling) | static_cast<std::uint32_t>(token.kind) |
               (token.starts_statement ? k_starts_statement : 0) | (token.external ? k_external : 0) |
               (token.unused ? k_unused : 0)) {}

  std::uint32_t word() const { return m_word; }
  TokenKind kind() const { return static_cast<TokenKind>(m_word & k_kind); }
  std::uint32_t spelling() const { return m_word & k_spelling; }
  /// The same for all names, for all numbers and for all strings.
  std::uint32_t shape() const { return kind() <= TokenKind::string ? m_word & k_kind : spelling(); }
  bool starts_statement() const { return (m_word & k_starts_statement) != 0; }
  bool external() const { return (m_word & k_external) != 0; }
  bool unused() const { return (m_word & k_unused) != 0; }

 private:
  static constexpr std::uint32_t k_kind = 0x07;
  static constexpr std::uint32_t k_starts_statement = 0x08;
  static constexpr std::uint32_t k_external = 0x10;
  static constexpr std::uint32_t k_unused = 0x20;
  static constexpr std::uint32_t k_spelling = ~0x3fU;

  std::uint32_t m_word;
};

/// A document in canonical form, less its starter code.
struct OwnCode {
  std::vector<std::uint32_t> words;    ///< Of PackedToken.
  std::vector<std::uint32_t> origins;  ///< For each word, the document's token that it stands for.
};

OwnCode own_code_of(const Document& document, std::span<const TokenMark> marks);

/// PackedToken::shape() of each word.
std::vector<std::uint32_t> shapes_of(std::span<const std::uint32_t> words);

/// The stretch of the document that holds `count` words from `first` on. Requires `count` >= 1.
TokenSpan origin_span(const OwnCode& code, std::size_t first, std::size_t count);

}  // namespace twinprint
