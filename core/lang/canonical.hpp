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

/// The rewrites that canonical_form() applies.
struct Rewrites {
  bool drop_dead_code = true;      ///< Variables that are never read, and statements that cannot run.
  bool unify_loops = true;         ///< `for` becomes `while`.
  bool unify_expressions = true;   ///< Increments, mirrored and negated conditions, spare parentheses.
  bool split_declarations = true;  ///< A declaration of variables becomes the assignments that it holds.
  bool inline_variables = true;    ///< Constants, and variables that are set once and read once, become their values.
  bool order_statements = true;    ///< Independent neighbours get an order that depends on no name.
};

struct CanonicalForm {
  std::vector<CanonicalToken> tokens;
  std::uint32_t dead_tokens = 0;  ///< How many of the document's tokens were dropped as dead code.
};

/// Rewrites a document so that the usual disguises give the same tokens. Imports, braces, statement ends and
/// modifiers are left out. It works from node roles alone, and so for every language with a grammar.
CanonicalForm canonical_form(const Document& document, const Rewrites& rewrites = {});

}  // namespace twinprint
