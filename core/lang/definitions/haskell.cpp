#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_haskell();

namespace twinprint {

Language haskell_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_haskell,
      .lexemes =
          {
              {Lexeme::number, "integer float"},
              {Lexeme::string, "string char quasiquote_body"},
          },
      .roles =
          {
              {Role::name, "variable constructor name module_id implicit_variable"},
              {Role::literal, "literal"},
              {Role::comment, "comment haddock pragma cpp"},
              {Role::import, "import header"},
              // A type signature may be left out, as a modifier may.
              {Role::modifier, "signature deriving"},
              {Role::type_definition, "data_type newtype type_synomym class instance"},
              {Role::function, "function>match bind>match"},
              {Role::closure, "lambda lambda_case lambda_cases"},
              {Role::block, "do"},
              {Role::statement, "exp"},
              {Role::binary, "infix"},
              {Role::unary, "negation"},
              {Role::parentheses, "parens"},
              {Role::call, "apply"},
              {Role::member_access, "projection"},
              {Role::if_branch, "conditional"},
              {Role::switch_branch, "case multi_way_if"},
              {Role::guard, "guards"},
              {Role::each_loop, "list_comprehension"},
          },
      .slots =
          {
              {Slot::name,
               "signature.name function.name function.patterns bind.name bind.pattern lambda.patterns "
               "alternative.pattern generator.pattern data_type.name newtype.name type_synomym.name class.name "
               "prefix.name record.name field.name projection.field"},
              {Slot::type, "type"},
              {Slot::value, "bind.expression generator.expression negation.expression"},
              {Slot::left, "left_operand"},
              {Slot::right, "right_operand"},
              {Slot::object, "projection.expression"},
              {Slot::callee, "apply.function"},
              {Slot::arguments, "apply.argument"},
              {Slot::condition, "if case#0"},
              {Slot::body, "then match lambda.expression"},
              {Slot::alternative, "else"},
          },
  };
  return {
      .name = "haskell",
      .title = "Haskell",
      .aliases = "hs",
      .extensions = ".hs",
      .interpreters = "runghc runhaskell stack",
      .dialect = {.line_comments = "--", .block_comments = "{- -}", .name_characters = "'", .has_primes = true},
      .grammar = grammar,
  };
}

}  // namespace twinprint
