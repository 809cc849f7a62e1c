#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_c_sharp();

namespace twinprint {

Language csharp_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_c_sharp,
      .lexemes =
          {
              {Lexeme::number, "integer_literal real_literal"},
              {Lexeme::string,
               "string_literal verbatim_string_literal raw_string_literal character_literal "
               "interpolated_string_expression string_literal_content"},
              {Lexeme::interpolation, "interpolation"},
              {Lexeme::unparsed, "preproc_arg"},
          },
      .roles =
          {
              {Role::name, "identifier implicit_parameter"},
              {Role::literal,
               "integer_literal real_literal string_literal verbatim_string_literal raw_string_literal "
               "character_literal interpolated_string_expression boolean_literal null_literal"},
              {Role::comment, "comment preproc_region preproc_endregion shebang_directive"},
              {Role::type, "predefined_type implicit_type array_type nullable_type tuple_type pointer_type"},
              {Role::import,
               "using_directive extern_alias_directive file_scoped_namespace_declaration preproc_pragma "
               "preproc_nullable"},
              {Role::modifier, "modifier attribute_list"},
              {Role::type_definition,
               "class_declaration struct_declaration interface_declaration enum_declaration record_declaration"},
              {Role::function,
               "method_declaration constructor_declaration destructor_declaration operator_declaration "
               "conversion_operator_declaration accessor_declaration local_function_statement"},
              {Role::closure, "lambda_expression anonymous_method_expression"},
              {Role::parameter, "parameter catch_declaration"},
              {Role::block, "block"},
              {Role::statement,
               "expression_statement empty_statement global_statement local_declaration_statement field_declaration"},
              {Role::declaration, "variable_declaration"},
              {Role::declarator, "variable_declarator"},
              {Role::assignment, "assignment_expression"},
              {Role::increment,
               "prefix_unary_expression>++ prefix_unary_expression>-- postfix_unary_expression>++ "
               "postfix_unary_expression>--"},
              {Role::binary, "binary_expression"},
              {Role::unary, "prefix_unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "invocation_expression object_creation_expression implicit_object_creation_expression"},
              {Role::member_access, "member_access_expression member_binding_expression"},
              {Role::subscript, "element_access_expression"},
              {Role::unwrap, "postfix_unary_expression conditional_access_expression"},
              {Role::if_branch, "if_statement"},
              {Role::switch_branch, "switch_statement switch_expression"},
              {Role::for_loop, "for_statement"},
              {Role::each_loop, "foreach_statement"},
              {Role::while_loop, "while_statement"},
              {Role::do_loop, "do_statement"},
              {Role::try_block, "try_statement"},
              {Role::return_jump, "return_statement"},
              {Role::throw_jump, "throw_statement throw_expression"},
              {Role::break_jump, "break_statement goto_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::none,
               "qualified_name.name alias_qualified_name.name attribute.name argument.name "
               "conditional_access_expression.condition"},
              {Slot::name,
               "name lambda_expression>implicit_parameter foreach_statement.left variable_declarator>tuple_pattern"},
              {Slot::type, "type returns"},
              {Slot::value, "value subscript variable_declarator@= prefix_unary_expression#0 foreach_statement.right"},
              {Slot::left, "left postfix_unary_expression#0"},
              {Slot::right, "right"},
              {Slot::object, "member_access_expression.expression element_access_expression.expression"},
              {Slot::callee, "function object_creation_expression.type"},
              {Slot::arguments, "arguments"},
              {Slot::initialiser, "for_statement.initializer"},
              {Slot::condition, "condition switch_statement.value"},
              {Slot::update, "update"},
              {Slot::body, "body consequence anonymous_method_expression>block"},
              {Slot::alternative, "if_statement.alternative conditional_expression.alternative"},
          },
  };
  return {
      .name = "csharp",
      .title = "C#",
      .aliases = "c# cs c-sharp",
      .extensions = ".cs .csx",
      .dialect = {.line_comments = "//",
                  .block_comments = "/* */",
                  .keywords = "bool char double float int long string void null"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
