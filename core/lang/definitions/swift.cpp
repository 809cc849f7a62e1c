#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_swift();

namespace twinprint {

Language swift_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_swift,
      .lexemes =
          {
              {Lexeme::number, "integer_literal real_literal hex_literal oct_literal bin_literal"},
              {Lexeme::string,
               "line_string_literal multi_line_string_literal raw_string_literal regex_literal line_str_text"},
              {Lexeme::interpolation, "interpolated_expression"},
          },
      .roles =
          {
              {Role::name, "simple_identifier type_identifier statement_label"},
              {Role::literal,
               "integer_literal real_literal hex_literal oct_literal bin_literal boolean_literal line_string_literal "
               "multi_line_string_literal raw_string_literal regex_literal"},
              {Role::comment, "comment multiline_comment shebang_line"},
              {Role::type,
               "type_annotation user_type array_type dictionary_type optional_type tuple_type function_type"},
              {Role::import, "import_declaration"},
              {Role::modifier, "modifiers attribute value_binding_pattern"},
              {Role::type_definition, "class_declaration protocol_declaration"},
              {Role::function,
               "function_declaration init_declaration deinit_declaration subscript_declaration "
               "computed_property>statements computed_getter computed_setter willset_clause didset_clause"},
              {Role::closure, "lambda_literal"},
              {Role::parameter, "parameter lambda_parameter"},
              {Role::block, "statements"},
              {Role::declaration, "property_declaration"},
              {Role::assignment, "assignment"},
              {Role::increment,
               "prefix_expression>++ prefix_expression>-- postfix_expression>++ postfix_expression>--"},
              {Role::binary,
               "additive_expression multiplicative_expression comparison_expression equality_expression "
               "conjunction_expression disjunction_expression bitwise_operation infix_expression range_expression"},
              {Role::unary, "prefix_expression call_expression>bang"},
              {Role::parentheses, "tuple_expression"},
              {Role::other, "tuple_expression>,"},
              {Role::call, "call_expression constructor_expression"},
              {Role::member_access, "navigation_expression"},
              {Role::unwrap, "postfix_expression nil_coalescing_expression"},
              {Role::if_branch, "if_statement"},
              {Role::switch_branch, "switch_statement"},
              {Role::guard, "guard_statement"},
              {Role::each_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "repeat_while_statement"},
              {Role::try_block, "do_statement"},
              {Role::return_jump, "control_transfer_statement"},
              {Role::throw_jump, "control_transfer_statement>throw_keyword"},
              {Role::break_jump, "control_transfer_statement>break"},
              {Role::continue_jump, "control_transfer_statement>continue"},
          },
      .slots =
          {
              {Slot::name,
               "bound_identifier navigation_expression.suffix property_declaration.name for_statement.item "
               "class_declaration@class class_declaration@struct class_declaration@enum class_declaration@extension "
               "class_declaration@actor protocol_declaration.name function_declaration@func "
               "parameter>simple_identifier lambda_parameter>simple_identifier enum_entry>simple_identifier "
               "type_parameter>type_identifier value_argument>value_argument_label"},
              {Slot::type, "property_declaration>type_annotation parameter@: function_declaration@->"},
              {Slot::value, "value collection prefix_expression.target call_expression@bang"},
              {Slot::left, "lhs assignment.target postfix_expression.target range_expression.start"},
              {Slot::right, "rhs assignment.result range_expression.end"},
              {Slot::object, "navigation_expression.target"},
              {Slot::callee, "call_expression#0 constructed_type"},
              {Slot::arguments, "call_expression>call_suffix constructor_expression>constructor_suffix"},
              {Slot::condition, "condition switch_statement.expr"},
              {Slot::body,
               "body if_statement>statements for_statement>statements while_statement>statements "
               "repeat_while_statement>statements guard_statement>statements do_statement>statements "
               "lambda_literal>statements computed_property>statements computed_getter>statements "
               "computed_setter>statements"},
              {Slot::alternative, "if_statement@else"},
          },
  };
  return {
      .name = "swift",
      .title = "Swift",
      .extensions = ".swift",
      .interpreters = "swift",
      .dialect = {.line_comments = "//",
                  .block_comments = "/* */",
                  .quotes = "\"",
                  .keywords = "else catch default throw where"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
