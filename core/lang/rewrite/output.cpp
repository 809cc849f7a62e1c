#include "core/lang/rewrite/output.hpp"

#include <algorithm>

namespace twinprint::rewrite {

bool is_filler(const Token& token) {
  switch (token.spelling) {
    case "{"_sp:
    case "}"_sp:
    case "end"_sp:
    case ";"_sp:
    case "public"_sp:
    case "private"_sp:
    case "protected"_sp:
    case "internal"_sp:
    case "pub"_sp:
    case "export"_sp:
    case "static"_sp:
    case "final"_sp:
    case "const"_sp:
    case "constexpr"_sp:
    case "readonly"_sp:
    case "inline"_sp:
    case "virtual"_sp:
    case "mut"_sp:
    case "pass"_sp:
      return token.kind != TokenKind::name;
    default:
      return false;
  }
}

void Output::copy(TokenId first, TokenId end) {
  for (TokenId token = first; token < end; ++token) {
    const bool in_qualifier = starts_qualifier(token) || (token > 0 && starts_qualifier(token - 1));
    if (!in_qualifier && !is_filler(m_source[token])) {
      m_tokens.push_back({.spelling = m_source[token].spelling, .origin = token, .kind = m_source[token].kind});
    }
  }
}

void Output::add(std::uint32_t spelling, TokenKind kind, TokenId origin) {
  // A node that the parser supplied has no token of its own, and may lie past the last.
  const auto last = static_cast<TokenId>(m_source.size() - 1);
  m_tokens.push_back({.spelling = spelling, .origin = std::min(origin, last), .kind = kind});
}

bool Output::starts_qualifier(TokenId token) const {
  const std::uint32_t spelling = m_source[token].spelling;
  if (!is_one_of(spelling, "std"_sp, "this"_sp, "$this"_sp, "self"_sp) || token + 1 == m_source.size()) {
    return false;
  }
  const std::uint32_t next = m_source[token + 1].spelling;
  return spelling == "std"_sp ? next == "::"_sp : is_one_of(next, "."_sp, "->"_sp);
}

}  // namespace twinprint::rewrite
