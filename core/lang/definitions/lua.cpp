#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_lua();

namespace twinprint {

Language lua_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_lua,
      .lexemes =
          {
              {Lexeme::number, "number"},
              {Lexeme::string, "string"},
          },
      .roles =
          {
              {Role::name, "identifier"},
              {Role::literal, "number string true false nil"},
              {Role::comment, "comment hash_bang_line"},
              {Role::function, "function_declaration"},
              {Role::closure, "function_definition"},
              {Role::block, "block"},
              {Role::statement, "empty_statement"},
              {Role::declaration, "variable_declaration"},
              {Role::assignment, "assignment_statement"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "function_call"},
              {Role::member_access, "dot_index_expression method_index_expression"},
              {Role::subscript, "bracket_index_expression"},
              {Role::if_branch, "if_statement elseif_statement"},
              {Role::each_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "repeat_statement"},
              {Role::return_jump, "return_statement"},
              {Role::break_jump, "break_statement"},
          },
      .slots =
          {
              {Slot::none, "expression_list.value"},
              {Slot::name,
               "function_declaration.name parameters.name field.name for_numeric_clause.name "
               "for_generic_clause>variable_list variable_declaration>variable_list dot_index_expression.field "
               "method"},
              {Slot::value, "value operand bracket_index_expression.field for_generic_clause>expression_list"},
              {Slot::left, "left assignment_statement>variable_list"},
              {Slot::right, "right assignment_statement>expression_list"},
              {Slot::object, "table"},
              {Slot::callee, "function_call.name"},
              {Slot::arguments, "arguments"},
              {Slot::condition, "condition"},
              {Slot::body, "body consequence"},
              {Slot::alternative, "alternative"},
          },
      .import_calls = "require",
      .assignment_makes_globals = true,
  };
  return {
      .name = "lua",
      .title = "Lua",
      .extensions = ".lua",
      .interpreters = "lua luajit",
      .dialect = {.line_comments = "--", .block_comments = "--[[ ]]", .keywords = "true false nil break"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
