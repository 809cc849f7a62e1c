#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_go();

namespace twinprint {

Language go_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_go,
      .lexemes =
          {
              {Lexeme::number, "int_literal float_literal imaginary_literal"},
              {Lexeme::string,
               "interpreted_string_literal raw_string_literal rune_literal interpreted_string_literal_content"},
          },
      .roles =
          {
              {Role::name, "identifier field_identifier type_identifier package_identifier label_name"},
              {Role::literal,
               "int_literal float_literal imaginary_literal interpreted_string_literal raw_string_literal rune_literal "
               "true false nil"},
              {Role::comment, "comment"},
              {Role::type,
               "array_type slice_type map_type pointer_type channel_type function_type generic_type qualified_type"},
              {Role::import, "import_declaration package_clause"},
              {Role::type_definition, "type_spec type_alias"},
              {Role::function, "function_declaration method_declaration"},
              {Role::closure, "func_literal"},
              {Role::parameter, "parameter_declaration variadic_parameter_declaration"},
              {Role::block, "block statement_list"},
              {Role::statement,
               "expression_statement empty_statement var_declaration var_spec_list const_declaration type_declaration"},
              {Role::declaration, "var_spec const_spec short_var_declaration field_declaration"},
              {Role::assignment, "assignment_statement"},
              {Role::increment, "inc_statement dec_statement"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression"},
              {Role::member_access, "selector_expression"},
              {Role::subscript, "index_expression slice_expression"},
              {Role::if_branch, "if_statement"},
              {Role::switch_branch, "expression_switch_statement type_switch_statement select_statement"},
              {Role::for_loop, "for_statement>for_clause"},
              {Role::each_loop, "for_statement>range_clause"},
              {Role::while_loop, "for_statement"},
              {Role::return_jump, "return_statement"},
              {Role::break_jump, "break_statement goto_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::none, "qualified_type.name for_statement>for_clause for_statement>range_clause"},
              {Slot::name,
               "name field short_var_declaration.left range_clause.left type_switch_statement.alias "
               "labeled_statement.label"},
              {Slot::type, "type result"},
              {Slot::value, "value index unary_expression.operand short_var_declaration.right range_clause.right"},
              {Slot::left, "left inc_statement#0 dec_statement#0"},
              {Slot::right, "right"},
              {Slot::object, "operand"},
              {Slot::callee, "function"},
              {Slot::arguments, "arguments"},
              {Slot::initialiser, "initializer"},
              {Slot::condition, "condition for_statement#0 expression_switch_statement.value"},
              {Slot::update, "update"},
              {Slot::body,
               "consequence for_statement.body function_declaration.body method_declaration.body func_literal.body "
               "type_spec.type"},
              {Slot::alternative, "alternative"},
          },
  };
  return {
      .name = "go",
      .title = "Go",
      .aliases = "golang",
      .extensions = ".go",
      .dialect = {.line_comments = "//", .block_comments = "/* */", .quotes = "\"'`", .keywords = "true false nil"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
