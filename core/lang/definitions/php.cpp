#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_php();

namespace twinprint {

Language php_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_php,
      .lexemes =
          {
              {Lexeme::number, "integer float"},
              {Lexeme::string, "string encapsed_string heredoc nowdoc shell_command_expression string_content"},
              {Lexeme::interpolation,
               "variable_name dynamic_variable_name member_access_expression member_call_expression "
               "subscript_expression"},
              {Lexeme::word, "boolean null"},
              {Lexeme::embedded, "text"},
          },
      .roles =
          {
              {Role::name, "name variable_name"},
              {Role::literal, "integer float string encapsed_string heredoc nowdoc boolean null"},
              {Role::comment, "comment"},
              {Role::type, "named_type optional_type union_type intersection_type primitive_type"},
              {Role::import,
               "namespace_use_declaration require_expression require_once_expression include_expression "
               "include_once_expression declare_directive"},
              {Role::modifier,
               "attribute_list visibility_modifier static_modifier final_modifier abstract_modifier "
               "readonly_modifier var_modifier"},
              {Role::type_definition,
               "class_declaration interface_declaration trait_declaration enum_declaration anonymous_class"},
              {Role::function, "function_definition method_declaration"},
              {Role::closure, "anonymous_function arrow_function"},
              {Role::parameter, "simple_parameter variadic_parameter property_promotion_parameter"},
              {Role::block, "compound_statement colon_block"},
              {Role::statement, "expression_statement empty_statement text_interpolation"},
              {Role::assignment,
               "assignment_expression augmented_assignment_expression reference_assignment_expression"},
              {Role::increment, "update_expression"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_op_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call,
               "function_call_expression member_call_expression nullsafe_member_call_expression "
               "scoped_call_expression object_creation_expression echo_statement print_intrinsic exit_statement "
               "unset_statement"},
              {Role::member_access,
               "member_access_expression nullsafe_member_access_expression scoped_property_access_expression"},
              {Role::subscript, "subscript_expression"},
              {Role::if_branch, "if_statement else_if_clause"},
              {Role::switch_branch, "switch_statement match_expression"},
              {Role::for_loop, "for_statement"},
              {Role::each_loop, "foreach_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "do_statement"},
              {Role::try_block, "try_statement"},
              {Role::return_jump, "return_statement"},
              {Role::throw_jump, "throw_expression"},
              {Role::break_jump, "break_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::none, "conditional_expression.body"},
              {Slot::name, "name const_element#0 foreach_statement@as"},
              {Slot::type, "type return_type"},
              {Slot::value, "value default_value argument subscript_expression#1 foreach_statement#0"},
              {Slot::left, "left update_expression.argument"},
              {Slot::right, "right"},
              {Slot::object, "object scope subscript_expression#0"},
              {Slot::callee,
               "function member_call_expression.name nullsafe_member_call_expression.name "
               "scoped_call_expression.name"},
              {Slot::arguments, "arguments object_creation_expression>arguments"},
              {Slot::initialiser, "initialize"},
              {Slot::condition, "condition"},
              {Slot::update, "update"},
              {Slot::body, "body"},
              {Slot::alternative, "alternative"},
          },
      .assignment_declares = true,
      .plain_operator = ".",
  };
  return {
      .name = "php",
      .title = "PHP",
      .extensions = ".php .phtml",
      .interpreters = "php",
      .dialect = {.line_comments = "// #", .block_comments = "/* */", .keywords = "true false null"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
