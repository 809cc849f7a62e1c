#pragma once

#include <vector>

#include "core/lang/canonical.hpp"
#include "core/lang/rewrite/syntax.hpp"

namespace twinprint::rewrite {

/// Braces, statement ends and modifiers, which can be added and removed at will.
bool is_filler(const Token& token);

/// The canonical tokens written so far.
class Output {
 public:
  explicit Output(const Document& document) : m_source(document.tokens) { m_tokens.reserve(m_source.size()); }

  /// Copies the document's tokens, but for fillers and the qualifiers `std::`, `this.` and `self.`.
  void copy(TokenId first, TokenId end);
  /// Adds a token that stands for one of the document's.
  void add(std::uint32_t spelling, TokenKind kind, TokenId origin);

  std::uint32_t size() const { return static_cast<std::uint32_t>(m_tokens.size()); }
  std::vector<CanonicalToken>& tokens() { return m_tokens; }

 private:
  bool starts_qualifier(TokenId token) const;

  const std::vector<Token>& m_source;
  std::vector<CanonicalToken> m_tokens;
};

}  // namespace twinprint::rewrite
