#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_java();

namespace twinprint {

Language java_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_java,
      .lexemes =
          {
              {Lexeme::number,
               "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal "
               "decimal_floating_point_literal hex_floating_point_literal"},
              {Lexeme::string, "string_literal character_literal string_fragment"},
              {Lexeme::interpolation, "string_interpolation"},
          },
      .roles =
          {
              {Role::name, "identifier type_identifier"},
              {Role::literal,
               "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal "
               "decimal_floating_point_literal hex_floating_point_literal string_literal character_literal true false "
               "null_literal"},
              {Role::comment, "line_comment block_comment"},
              {Role::type,
               "integral_type floating_point_type boolean_type void_type array_type generic_type "
               "scoped_type_identifier"},
              {Role::import, "import_declaration package_declaration"},
              {Role::modifier, "modifiers annotation marker_annotation throws"},
              {Role::type_definition,
               "class_declaration interface_declaration enum_declaration record_declaration "
               "annotation_type_declaration"},
              {Role::function,
               "method_declaration constructor_declaration compact_constructor_declaration static_initializer"},
              {Role::closure, "lambda_expression"},
              {Role::parameter, "formal_parameter spread_parameter catch_formal_parameter"},
              {Role::block, "block constructor_body"},
              {Role::statement, "expression_statement"},
              {Role::declaration, "local_variable_declaration field_declaration constant_declaration"},
              {Role::declarator, "variable_declarator"},
              {Role::assignment, "assignment_expression"},
              {Role::increment, "update_expression"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "method_invocation object_creation_expression explicit_constructor_invocation"},
              {Role::member_access, "field_access"},
              {Role::subscript, "array_access"},
              {Role::if_branch, "if_statement"},
              {Role::switch_branch, "switch_expression"},
              {Role::for_loop, "for_statement"},
              {Role::each_loop, "enhanced_for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "do_statement"},
              {Role::try_block, "try_statement try_with_resources_statement"},
              {Role::return_jump, "return_statement yield_statement"},
              {Role::throw_jump, "throw_statement"},
              {Role::break_jump, "break_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::none, "scoped_identifier.name annotation.name marker_annotation.name"},
              {Slot::name,
               "name field inferred_parameters>identifier lambda_expression#0 type_parameter>type_identifier "
               "labeled_statement>identifier type_pattern>identifier record_pattern_component>identifier"},
              {Slot::type, "type"},
              {Slot::value, "value operand index"},
              {Slot::left, "left update_expression#0"},
              {Slot::right, "right"},
              {Slot::object, "object array"},
              {Slot::callee, "method_invocation.name object_creation_expression.type constructor"},
              {Slot::arguments, "arguments"},
              {Slot::initialiser, "init"},
              {Slot::condition, "condition"},
              {Slot::update, "update"},
              {Slot::body, "body consequence static_initializer>block"},
              {Slot::alternative, "alternative"},
          },
  };
  return {
      .name = "java",
      .title = "Java",
      .extensions = ".java .jav .pde",
      .interpreters = "java",
      .dialect = {.line_comments = "//",
                  .block_comments = "/* */",
                  .keywords = "boolean void true false null this super"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
