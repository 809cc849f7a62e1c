#pragma once

#include <cstdint>

namespace twinprint::rewrite {

/// How tightly operators bind. One order serves all languages: it need only give equal trees equal parentheses.
enum class OperatorPrecedence : std::uint8_t {
  loosest,
  assignment,
  logical_or,
  logical_and,
  bit_or,
  bit_xor,
  bit_and,
  equality,
  comparison,
  shift,
  sum,
  product,
  unknown,
  unary,
  tightest,
};

/// A binary operator and its relatives, all as spellings; 0 where there is none.
struct Operator {
  std::uint32_t spelling = 0;
  OperatorPrecedence precedence = OperatorPrecedence::unknown;
  std::uint32_t compound = 0;  ///< `+=` for `+`.
  std::uint32_t opposite = 0;  ///< `>=` for `<`, and by De Morgan's law `||` for `&&`.
  std::uint32_t mirror = 0;    ///< `<` for `>`. Only the form that is rewritten has one.
  bool negative = false;       ///< Of it and its opposite, an `if` with an `else` takes the other.
  bool commutes = false;

  bool is_logical() const {
    return precedence == OperatorPrecedence::logical_or || precedence == OperatorPrecedence::logical_and;
  }
};

/// `and` and `or` give `&&` and `||`. One that is not known has no relatives.
Operator find_operator(std::uint32_t spelling);

}  // namespace twinprint::rewrite
