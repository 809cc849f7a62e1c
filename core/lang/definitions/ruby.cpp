#include <array>
#include <cstring>

#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_ruby();

extern "C" unsigned unguarded_ruby_scanner_serialize(void* scanner, char* buffer);

/// The grammar's scanner keeps the length of a heredoc's word in one byte, and with a long word writes just past the
/// parser's buffer. The build renames that function, and this takes its place. It drops so large a state, as the
/// scanner drops those that it sees are too large.
extern "C" unsigned tree_sitter_ruby_external_scanner_serialize(void* scanner, char* buffer) {
  constexpr unsigned roomy_size = 2048;
  constexpr unsigned largest_state = 255;
  std::array<char, roomy_size> roomy;
  const unsigned size = unguarded_ruby_scanner_serialize(scanner, roomy.data());
  if (size > largest_state) {
    return 0;
  }
  std::memcpy(buffer, roomy.data(), size);
  return size;
}

namespace twinprint {

Language ruby_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_ruby,
      .lexemes =
          {
              {Lexeme::number, "integer float rational complex"},
              {Lexeme::string,
               "string string_content subshell regex character delimited_symbol bare_string bare_symbol "
               "simple_symbol heredoc_beginning heredoc_body"},
              {Lexeme::interpolation, "interpolation"},
          },
      .roles =
          {
              {Role::name, "identifier constant instance_variable class_variable global_variable hash_key_symbol"},
              {Role::literal, "integer float rational complex string character simple_symbol regex true false nil"},
              {Role::comment, "comment uninterpreted"},
              {Role::type_definition, "class module singleton_class"},
              {Role::function, "method singleton_method"},
              {Role::closure, "block do_block"},
              {Role::parameter,
               "optional_parameter keyword_parameter splat_parameter hash_splat_parameter block_parameter"},
              {Role::block, "body_statement block_body then do"},
              {Role::statement, "empty_statement"},
              {Role::assignment, "assignment operator_assignment"},
              {Role::binary, "binary"},
              {Role::unary, "unary"},
              {Role::parentheses, "parenthesized_statements"},
              {Role::call, "call yield"},
              {Role::subscript, "element_reference"},
              {Role::if_branch, "if elsif unless if_modifier unless_modifier"},
              {Role::switch_branch, "case case_match"},
              {Role::each_loop, "for"},
              {Role::while_loop, "while until while_modifier until_modifier"},
              {Role::try_block, "begin rescue_modifier"},
              {Role::return_jump, "return"},
              {Role::break_jump, "break"},
              {Role::continue_jump, "next"},
          },
      .slots =
          {
              {Slot::none, "scope_resolution.name variable_reference_pattern.name lambda.body"},
              {Slot::name,
               "name for.pattern pair>hash_key_symbol exception_variable>identifier method_parameters>identifier "
               "block_parameters>identifier block_parameters>destructured_parameter lambda_parameters>identifier"},
              {Slot::value, "value operand element_reference#1"},
              {Slot::left, "left"},
              {Slot::right, "right"},
              {Slot::object, "object receiver"},
              {Slot::callee, "method"},
              {Slot::arguments, "arguments"},
              {Slot::condition, "condition case.value case_match.value"},
              {Slot::body, "body consequence"},
              {Slot::alternative, "alternative"},
          },
      .assignment_declares = true,
      .import_calls = "require require_relative",
      .field_sigils = "@$",
      .closures_share_variables = true,
  };
  return {
      .name = "ruby",
      .title = "Ruby",
      .aliases = "rb",
      .extensions = ".rb .rake",
      .interpreters = "ruby jruby",
      .dialect = {.line_comments = "#", .keywords = "true false nil self"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
