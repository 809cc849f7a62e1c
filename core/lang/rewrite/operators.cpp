#include "core/lang/rewrite/operators.hpp"

#include <algorithm>
#include <array>

#include "core/lang/rewrite/syntax.hpp"

namespace twinprint::rewrite {

Operator find_operator(std::uint32_t spelling) {
  using enum OperatorPrecedence;
  static constexpr auto operators = std::to_array<Operator>({
      {.spelling = "+"_sp, .precedence = sum, .compound = "+="_sp, .commutes = true},
      {.spelling = "-"_sp, .precedence = sum, .compound = "-="_sp},
      {.spelling = "<"_sp, .precedence = comparison, .opposite = ">="_sp},
      {.spelling = ">"_sp, .precedence = comparison, .opposite = "<="_sp, .mirror = "<"_sp},
      {.spelling = "<="_sp, .precedence = comparison, .opposite = ">"_sp, .negative = true},
      {.spelling = ">="_sp, .precedence = comparison, .opposite = "<"_sp, .mirror = "<="_sp, .negative = true},
      {.spelling = "=="_sp, .precedence = equality, .opposite = "!="_sp, .commutes = true},
      {.spelling = "!="_sp, .precedence = equality, .opposite = "=="_sp, .negative = true, .commutes = true},
      {.spelling = "==="_sp, .precedence = equality, .opposite = "!=="_sp, .commutes = true},
      {.spelling = "!=="_sp, .precedence = equality, .opposite = "==="_sp, .negative = true, .commutes = true},
      {.spelling = "*"_sp, .precedence = product, .compound = "*="_sp, .commutes = true},
      {.spelling = "/"_sp, .precedence = product, .compound = "/="_sp},
      {.spelling = "//"_sp, .precedence = product, .compound = "//="_sp},
      {.spelling = "%"_sp, .precedence = product, .compound = "%="_sp},
      {.spelling = "<<"_sp, .precedence = shift, .compound = "<<="_sp},
      {.spelling = ">>"_sp, .precedence = shift, .compound = ">>="_sp},
      {.spelling = "&&"_sp, .precedence = logical_and, .opposite = "||"_sp},
      {.spelling = "||"_sp, .precedence = logical_or, .opposite = "&&"_sp, .negative = true},
      {.spelling = "&"_sp, .precedence = bit_and, .compound = "&="_sp, .commutes = true},
      {.spelling = "^"_sp, .precedence = bit_xor, .compound = "^="_sp, .commutes = true},
      {.spelling = "|"_sp, .precedence = bit_or, .compound = "|="_sp, .commutes = true},
  });
  spelling = spelling == "and"_sp ? "&&"_sp : spelling;
  spelling = spelling == "or"_sp ? "||"_sp : spelling;
  spelling = spelling == "~="_sp ? "!="_sp : spelling;
  const auto* found = std::ranges::find(operators, spelling, &Operator::spelling);
  return found == operators.end() ? Operator{.spelling = spelling} : *found;
}

}  // namespace twinprint::rewrite
