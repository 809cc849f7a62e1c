#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_javascript();

namespace twinprint {

GrammarSpec ecmascript_tables() {
  return {
      .lexemes =
          {
              {Lexeme::number, "number"},
              {Lexeme::string, "string template_string regex string_fragment"},
              {Lexeme::interpolation, "template_substitution"},
          },
      .roles =
          {
              {Role::name,
               "identifier property_identifier private_property_identifier shorthand_property_identifier "
               "shorthand_property_identifier_pattern statement_identifier"},
              {Role::literal, "number string template_string regex true false null undefined"},
              {Role::comment, "comment html_comment hash_bang_line"},
              {Role::import, "import_statement"},
              {Role::modifier, "decorator"},
              {Role::type_definition, "class class_declaration"},
              {Role::function,
               "function_declaration generator_function_declaration method_definition class_static_block"},
              {Role::closure, "arrow_function function_expression generator_function"},
              {Role::block, "statement_block"},
              {Role::statement, "expression_statement empty_statement"},
              {Role::declaration, "lexical_declaration variable_declaration"},
              {Role::declarator, "variable_declarator"},
              {Role::assignment, "assignment_expression augmented_assignment_expression"},
              {Role::increment, "update_expression"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression new_expression"},
              {Role::member_access, "member_expression"},
              {Role::subscript, "subscript_expression"},
              {Role::unwrap, "optional_chain"},
              {Role::if_branch, "if_statement"},
              {Role::switch_branch, "switch_statement"},
              {Role::for_loop, "for_statement"},
              {Role::each_loop, "for_in_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "do_statement"},
              {Role::try_block, "try_statement"},
              {Role::return_jump, "return_statement"},
              {Role::throw_jump, "throw_statement"},
              {Role::break_jump, "break_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::none, "export_specifier.name switch_case.body switch_default.body"},
              {Slot::name,
               "name property parameter pair.key pair_pattern.value assignment_pattern.left for_in_statement.left "
               "labeled_statement.label"},
              {Slot::value, "value argument index for_in_statement.right"},
              {Slot::left, "left update_expression.argument"},
              {Slot::right, "right"},
              {Slot::object, "object"},
              {Slot::callee, "function constructor"},
              {Slot::arguments, "arguments"},
              {Slot::initialiser, "initializer"},
              {Slot::condition, "condition switch_statement.value"},
              {Slot::update, "increment"},
              {Slot::body, "body consequence"},
              {Slot::alternative, "alternative"},
          },
  };
}

GrammarSpec jsx_tables() {
  return {
      .lexemes = {{Lexeme::string, "jsx_text"}},
      .slots = {{Slot::none, "jsx_opening_element.name jsx_closing_element.name jsx_self_closing_element.name"}},
  };
}

Language javascript_language() {
  const GrammarSpec own{
      .load = tree_sitter_javascript,
      .roles = {{Role::declaration, "field_definition using_declaration"}},
      .slots = {{Slot::name,
                 "formal_parameters>identifier formal_parameters>object_pattern formal_parameters>array_pattern "
                 "formal_parameters>rest_pattern"}},
  };
  return {
      .name = "javascript",
      .title = "JavaScript",
      .aliases = "js jsx node",
      .extensions = ".js .mjs .cjs .jsx",
      .interpreters = "node nodejs",
      .dialect = {.line_comments = "//",
                  .block_comments = "/* */",
                  .quotes = "\"'`",
                  .name_characters = "$",
                  .keywords = "this super true false null undefined"},
      .grammar = ecmascript_tables().extended(jsx_tables()).extended(own),
  };
}

}  // namespace twinprint
