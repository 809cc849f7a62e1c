#include "core/lang/definitions/definitions.hpp"
#include "core/lang/parser/scala_precedence.hpp"

extern "C" const TSLanguage* tree_sitter_scala();

namespace twinprint {

Language scala_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_scala,
      .lexemes =
          {
              {Lexeme::number, "integer_literal floating_point_literal"},
              {Lexeme::string, "string character_literal interpolated_string"},
              {Lexeme::interpolation, "interpolation"},
          },
      .roles =
          {
              {Role::name, "identifier type_identifier"},
              {Role::literal,
               "integer_literal floating_point_literal string character_literal boolean_literal null_literal"},
              {Role::comment, "comment block_comment"},
              {Role::type, "generic_type function_type tuple_type stable_type_identifier"},
              {Role::import, "import_declaration package_identifier"},
              {Role::modifier, "modifiers annotation"},
              {Role::type_definition,
               "class_definition object_definition trait_definition enum_definition type_definition given_definition "
               "extension_definition"},
              {Role::function, "function_definition function_declaration"},
              {Role::closure, "lambda_expression"},
              {Role::parameter, "parameter class_parameter binding"},
              {Role::block, "block indented_block"},
              {Role::declaration, "val_definition var_definition val_declaration var_declaration"},
              {Role::assignment, "assignment_expression"},
              {Role::binary, "infix_expression"},
              {Role::unary, "prefix_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression instance_expression"},
              {Role::member_access, "field_expression"},
              {Role::if_branch, "if_expression"},
              {Role::switch_branch, "match_expression"},
              {Role::guard, "guard"},
              {Role::each_loop, "for_expression"},
              {Role::while_loop, "while_expression"},
              {Role::do_loop, "do_while_expression"},
              {Role::try_block, "try_expression"},
              {Role::return_jump, "return_expression"},
              {Role::throw_jump, "throw_expression"},
          },
      .slots =
          {
              {Slot::none, "infix_pattern.left infix_pattern.right"},
              {Slot::name,
               "name field val_definition.pattern var_definition.pattern case_clause.pattern catch_clause.pattern "
               "enumerator>identifier enumerator>tuple_pattern lambda_expression.parameters"},
              {Slot::type, "type return_type"},
              {Slot::value, "value default_value prefix_expression#0 enumerator@<- enumerator@="},
              {Slot::left, "left"},
              {Slot::right, "right"},
              {Slot::object, "field_expression.value"},
              {Slot::callee, "function"},
              {Slot::arguments, "arguments"},
              {Slot::condition, "condition match_expression.value"},
              {Slot::body, "body consequence"},
              {Slot::alternative, "alternative"},
          },
      .reserved_names = {{Role::other, "this super"}},
      .plain_operator = "::",
      .amend = apply_scala_precedence,
  };
  return {
      .name = "scala",
      .title = "Scala",
      .extensions = ".scala .sc",
      .interpreters = "scala amm",
      .dialect = {.line_comments = "//", .block_comments = "/* */", .quotes = "\"", .keywords = "true false null"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
