#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_rust();

namespace twinprint {

Language rust_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_rust,
      .lexemes =
          {
              {Lexeme::number, "integer_literal float_literal"},
              {Lexeme::string, "string_literal raw_string_literal char_literal string_content"},
          },
      .roles =
          {
              {Role::name, "identifier field_identifier type_identifier shorthand_field_identifier metavariable"},
              {Role::literal,
               "integer_literal float_literal string_literal raw_string_literal char_literal boolean_literal"},
              {Role::comment, "line_comment block_comment shebang"},
              {Role::type,
               "primitive_type array_type reference_type pointer_type tuple_type generic_type function_type "
               "scoped_type_identifier"},
              {Role::import, "use_declaration extern_crate_declaration"},
              {Role::modifier, "visibility_modifier mutable_specifier attribute_item inner_attribute_item"},
              {Role::type_definition, "struct_item enum_item union_item trait_item impl_item type_item"},
              {Role::function, "function_item macro_definition"},
              {Role::closure, "closure_expression"},
              {Role::parameter, "parameter"},
              {Role::block, "block"},
              {Role::statement, "expression_statement empty_statement"},
              {Role::declaration, "let_declaration const_item static_item field_declaration"},
              {Role::assignment, "assignment_expression compound_assignment_expr"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression reference_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression macro_invocation"},
              {Role::member_access, "field_expression"},
              {Role::subscript, "index_expression"},
              {Role::unwrap, "try_expression"},
              {Role::if_branch, "if_expression"},
              {Role::switch_branch, "match_expression"},
              {Role::guard, "let_declaration>else"},
              {Role::each_loop, "for_expression"},
              {Role::while_loop, "while_expression loop_expression"},
              {Role::return_jump, "return_expression"},
              {Role::break_jump, "break_expression"},
              {Role::continue_jump, "continue_expression"},
          },
      .slots =
          {
              {Slot::none,
               "scoped_identifier.name scoped_type_identifier.name struct_expression.name struct_expression.body "
               "field_pattern.name"},
              {Slot::name,
               "name pattern field_expression.field closure_parameters>identifier closure_parameters>tuple_pattern "
               "closure_parameters>reference_pattern"},
              {Slot::type, "type return_type"},
              {Slot::value, "value unary_expression#0 index_expression#1"},
              {Slot::left, "left"},
              {Slot::right, "right"},
              {Slot::object, "field_expression.value index_expression#0"},
              {Slot::callee, "function macro"},
              {Slot::arguments, "arguments macro_invocation>token_tree"},
              {Slot::condition, "condition match_expression.value"},
              {Slot::body, "body consequence"},
              {Slot::alternative, "alternative"},
          },
  };
  return {
      .name = "rust",
      .title = "Rust",
      .aliases = "rs",
      .extensions = ".rs",
      .dialect = {.line_comments = "//", .block_comments = "/* */", .quotes = "\"", .keywords = "self mut crate super"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
