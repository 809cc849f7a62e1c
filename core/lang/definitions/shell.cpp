#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_bash();

namespace twinprint {

Language shell_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_bash,
      .lexemes =
          {
              {Lexeme::number, "number file_descriptor"},
              {Lexeme::string,
               "string raw_string ansi_c_string translated_string string_content heredoc_body heredoc_start "
               "heredoc_end regex extglob_pattern"},
              {Lexeme::interpolation, "simple_expansion expansion command_substitution arithmetic_expansion"},
              {Lexeme::word, "test_operator"},
          },
      .roles =
          {
              {Role::name, "word variable_name"},
              {Role::literal, "number string raw_string ansi_c_string"},
              {Role::comment, "comment"},
              {Role::function, "function_definition"},
              {Role::block, "compound_statement>{ do_group"},
              {Role::declaration, "declaration_command>local"},
              {Role::assignment, "variable_assignment"},
              {Role::increment, "postfix_expression"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression negated_command"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "command unset_command"},
              {Role::subscript, "subscript"},
              {Role::if_branch, "if_statement elif_clause"},
              {Role::switch_branch, "case_statement"},
              {Role::for_loop, "c_style_for_statement"},
              {Role::each_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
          },
      .slots =
          {
              {Slot::none, "redirected_statement.body"},
              {Slot::name, "function_definition.name variable declaration_command>variable_name"},
              {Slot::value, "value index negated_command#0"},
              {Slot::left, "left variable_assignment.name postfix_expression#0"},
              {Slot::right, "binary_expression.right variable_assignment.value"},
              {Slot::object, "subscript.name"},
              {Slot::callee, "command.name"},
              {Slot::arguments, "command.argument"},
              {Slot::initialiser, "initializer"},
              {Slot::condition, "condition elif_clause#0 case_statement.value"},
              {Slot::update, "update"},
              {Slot::body, "body"},
              {Slot::alternative, "alternative if_statement>elif_clause if_statement>else_clause"},
          },
      .reserved_names = {{Role::other, "echo printf read test shift cd set let eval exec trap getopts exit"},
                         {Role::literal, "true false"},
                         {Role::return_jump, "return"},
                         {Role::break_jump, "break"},
                         {Role::continue_jump, "continue"}},
      .bare_bodies = "if_statement elif_clause",
      .import_calls = "source .",
      .assignment_makes_globals = true,
  };
  return {
      .name = "shell",
      .title = "Shell",
      .aliases = "sh bash",
      .extensions = ".sh .bash .zsh .ksh",
      .interpreters = "sh bash dash zsh ksh",
      .dialect = {.line_comments = "#",
                  .keywords = "echo printf read test shift exit return break continue",
                  .comments_start_words = true},
      .grammar = grammar,
  };
}

}  // namespace twinprint
