#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_kotlin();

namespace twinprint {

Language kotlin_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_kotlin,
      .lexemes =
          {
              {Lexeme::number, "number_literal float_literal"},
              {Lexeme::string, "string_literal multiline_string_literal character_literal string_content"},
              {Lexeme::interpolation, "interpolation"},
          },
      .roles =
          {
              {Role::name, "identifier label"},
              {Role::literal, "number_literal float_literal string_literal multiline_string_literal character_literal"},
              {Role::comment, "line_comment block_comment shebang"},
              {Role::type, "user_type nullable_type function_type"},
              {Role::import, "import package_header"},
              {Role::modifier, "modifiers file_annotation"},
              {Role::type_definition, "class_declaration object_declaration companion_object object_literal"},
              {Role::function, "function_declaration secondary_constructor anonymous_initializer getter setter"},
              {Role::closure, "lambda_literal anonymous_function"},
              {Role::parameter, "parameter class_parameter"},
              {Role::block, "block"},
              {Role::declaration, "property_declaration"},
              {Role::assignment, "assignment"},
              {Role::increment, "unary_expression>++ unary_expression>--"},
              {Role::binary, "binary_expression in_expression range_expression"},
              {Role::unary, "unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression infix_expression"},
              {Role::member_access, "navigation_expression"},
              {Role::subscript, "index_expression"},
              {Role::unwrap, "unary_expression>!!"},
              {Role::if_branch, "if_expression"},
              {Role::switch_branch, "when_expression"},
              {Role::each_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "do_while_statement"},
              {Role::try_block, "try_expression"},
              {Role::return_jump, "return_expression"},
              {Role::throw_jump, "throw_expression"},
          },
      .slots =
          {
              {Slot::name,
               "name variable_declaration>identifier property_declaration>variable_declaration "
               "property_declaration>multi_variable_declaration for_statement>variable_declaration "
               "for_statement>multi_variable_declaration parameter>identifier class_parameter>identifier "
               "type_parameter>identifier enum_entry>identifier catch_block>identifier navigation_expression#1"},
              {Slot::type, "variable_declaration@: parameter@: class_parameter@: function_declaration@:"},
              {Slot::value, "argument property_declaration@= class_parameter@= for_statement@in index_expression#1"},
              {Slot::left, "left range_expression#0"},
              {Slot::right, "right range_expression#1"},
              {Slot::object, "navigation_expression#0 index_expression#0"},
              {Slot::callee, "call_expression#0 infix_expression#1"},
              {Slot::arguments, "call_expression>value_arguments"},
              {Slot::condition, "condition when_expression>when_subject"},
              {Slot::body,
               "if_expression@) for_statement@) while_statement@) do_while_statement>block try_expression>block "
               "function_declaration>function_body anonymous_function>function_body getter>function_body "
               "setter>function_body secondary_constructor>block anonymous_initializer>block "
               "class_declaration>class_body class_declaration>enum_class_body object_declaration>class_body"},
              {Slot::alternative, "if_expression@else"},
          },
      .reserved_names = {{Role::literal, "true false null"},
                         {Role::break_jump, "break"},
                         {Role::continue_jump, "continue"}},
  };
  return {
      .name = "kotlin",
      .title = "Kotlin",
      .aliases = "kt",
      .extensions = ".kt .kts",
      .interpreters = "kotlin",
      .dialect = {.line_comments = "//", .block_comments = "/* */", .keywords = "true false null break continue"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
