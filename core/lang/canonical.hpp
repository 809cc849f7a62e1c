#pragma once

#include <cstdint>
#include <vector>

#include "core/lang/document.hpp"

namespace twinprint {

struct CanonicalToken {
  std::uint32_t spelling = 0;
  std::uint32_t origin = 0;  ///< The document's token that it stands for. Not ascending, as statements move.
  TokenKind kind = TokenKind::symbol;
  bool starts_statement = false;
  bool external = false;  ///< A name that the file uses but does not declare, such as a library function.
  bool unused = false;    ///< In a function or type that the file's entry point never reaches.
};

struct CanonicalForm {
  std::vector<CanonicalToken> tokens;
  std::uint32_t dead_tokens = 0;  ///< How many of the document's tokens were dropped as dead code.
};

/// Rewrites a document so that the usual disguises give the same tokens. Imports, braces, statement ends and
/// modifiers are left out. It works from node roles alone, and so for every language with a grammar.
/// docs/languages.md lists the rewrites. Thread-safe, and it never fails.
CanonicalForm canonical_form(const Document& document);

}  // namespace twinprint
