#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_c();

namespace twinprint {

Language c_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_c,
      .lexemes =
          {
              {Lexeme::number, "number_literal"},
              {Lexeme::string, "string_literal char_literal system_lib_string string_content"},
              {Lexeme::unparsed, "preproc_arg"},
          },
      .roles =
          {
              {Role::name, "identifier field_identifier type_identifier statement_identifier"},
              {Role::literal, "number_literal string_literal char_literal concatenated_string true false null"},
              {Role::comment, "comment"},
              {Role::type,
               "primitive_type sized_type_specifier type_descriptor struct_specifier union_specifier enum_specifier"},
              {Role::import, "preproc_include preproc_call"},
              {Role::modifier, "storage_class_specifier type_qualifier attribute_specifier attribute_declaration"},
              {Role::type_definition,
               "struct_specifier>field_declaration_list union_specifier>field_declaration_list "
               "enum_specifier>enumerator_list"},
              {Role::function, "function_definition preproc_function_def"},
              {Role::parameter, "parameter_declaration"},
              {Role::block, "compound_statement"},
              {Role::statement, "expression_statement"},
              {Role::declaration, "declaration field_declaration preproc_def"},
              {Role::declarator, "init_declarator"},
              {Role::assignment, "assignment_expression"},
              {Role::increment, "update_expression"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression pointer_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression"},
              {Role::member_access, "field_expression"},
              {Role::subscript, "subscript_expression"},
              {Role::if_branch, "if_statement"},
              {Role::switch_branch, "switch_statement"},
              {Role::for_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "do_statement"},
              {Role::return_jump, "return_statement"},
              {Role::break_jump, "break_statement goto_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::name,
               "declarator parenthesized_declarator#0 field_expression.field struct_specifier.name "
               "union_specifier.name enum_specifier.name enumerator.name labeled_statement.label preproc_def.name "
               "preproc_function_def.name preproc_params>identifier"},
              {Slot::type, "type"},
              {Slot::value, "value argument subscript_expression#1"},
              {Slot::left, "left update_expression.argument"},
              {Slot::right, "right"},
              {Slot::object, "field_expression.argument subscript_expression.argument"},
              {Slot::callee, "function"},
              {Slot::arguments, "arguments"},
              {Slot::initialiser, "initializer"},
              {Slot::condition, "condition"},
              {Slot::update, "update"},
              {Slot::body, "body consequence preproc_function_def.value"},
              {Slot::alternative, "if_statement.alternative conditional_expression.alternative"},
          },
  };
  return {
      .name = "c",
      .title = "C",
      .extensions = ".c .h",
      .dialect = {.line_comments = "//",
                  .block_comments = "/* */",
                  .keywords = "bool char int float double void size_t ssize_t int8_t int16_t int32_t int64_t uint8_t "
                              "uint16_t uint32_t uint64_t true false auto"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
