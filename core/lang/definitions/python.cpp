#include <array>
#include <cstring>

#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_python();

extern "C" unsigned unguarded_python_scanner_serialize(void* scanner, char* buffer);

/// After some hundred levels of indentation, the grammar's scanner can write its last entry of two bytes one byte past
/// the parser's buffer. The build renames that function, and this takes its place.
extern "C" unsigned tree_sitter_python_external_scanner_serialize(void* scanner, char* buffer) {
  constexpr unsigned buffer_size = 1024;
  constexpr unsigned entry_size = 2;
  std::array<char, buffer_size + entry_size> roomy;
  unsigned size = unguarded_python_scanner_serialize(scanner, roomy.data());
  size -= size > buffer_size ? entry_size : 0;
  std::memcpy(buffer, roomy.data(), size);
  return size;
}

namespace twinprint {

Language python_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_python,
      .lexemes =
          {
              {Lexeme::number, "integer float"},
              {Lexeme::string, "string string_content"},
              {Lexeme::interpolation, "interpolation"},
              {Lexeme::blank, "line_continuation"},
          },
      .roles =
          {
              {Role::name, "identifier"},
              {Role::literal, "integer float string concatenated_string true false none"},
              {Role::comment, "comment"},
              {Role::type, "type"},
              {Role::import, "import_statement import_from_statement future_import_statement"},
              {Role::modifier, "decorator"},
              {Role::type_definition, "class_definition"},
              {Role::function, "function_definition"},
              {Role::closure, "lambda"},
              {Role::parameter, "default_parameter typed_parameter typed_default_parameter"},
              {Role::block, "block"},
              {Role::statement, "expression_statement pass_statement"},
              {Role::assignment, "assignment augmented_assignment named_expression"},
              {Role::binary, "binary_operator boolean_operator comparison_operator"},
              {Role::unary, "unary_operator not_operator"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call print_statement exec_statement"},
              {Role::member_access, "attribute"},
              {Role::subscript, "subscript"},
              {Role::if_branch, "if_statement elif_clause"},
              {Role::switch_branch, "match_statement"},
              {Role::each_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::try_block, "try_statement"},
              {Role::return_jump, "return_statement"},
              {Role::throw_jump, "raise_statement"},
              {Role::break_jump, "break_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::none, "block.alternative"},
              {Slot::name,
               "attribute function_definition.name class_definition.name parameters>identifier "
               "parameters>list_splat_pattern parameters>dictionary_splat_pattern lambda_parameters>identifier "
               "keyword_argument.name default_parameter.name typed_parameter#0 typed_default_parameter.name "
               "for_statement.left for_in_clause.left as_pattern.alias except_clause.alias"},
              {Slot::type, "type return_type"},
              {Slot::value, "value argument subscript for_statement.right for_in_clause.right"},
              {Slot::left, "left comparison_operator#0 named_expression.name"},
              {Slot::right, "right comparison_operator#1 named_expression.value"},
              {Slot::object, "object subscript.value"},
              {Slot::callee, "function"},
              {Slot::arguments, "arguments"},
              {Slot::condition, "condition subject"},
              {Slot::body, "body consequence"},
              {Slot::alternative, "alternative"},
          },
      .has_docstrings = true,
      .assignment_declares = true,
  };
  return {
      .name = "python",
      .title = "Python",
      .aliases = "py python2 python3",
      .extensions = ".py .pyw .py3 .ipynb",
      .interpreters = "python pypy",
      .dialect = {.line_comments = "#", .keywords = "True False None"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
