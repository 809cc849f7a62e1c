#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_cpp();

namespace twinprint {

Language cpp_language() {
  const GrammarSpec beyond_c{
      .load = tree_sitter_cpp,
      .lexemes = {{Lexeme::string, "raw_string_literal"}},
      .roles =
          {
              {Role::name, "namespace_identifier"},
              {Role::literal, "raw_string_literal user_defined_literal"},
              {Role::type, "class_specifier template_type placeholder_type_specifier"},
              {Role::import, "using_declaration"},
              {Role::modifier, "virtual_specifier explicit_function_specifier noexcept throw_specifier"},
              {Role::type_definition, "class_specifier>field_declaration_list"},
              {Role::closure, "lambda_expression"},
              {Role::parameter, "optional_parameter_declaration variadic_parameter_declaration"},
              {Role::parentheses, "condition_clause"},
              {Role::call, "new_expression delete_expression"},
              {Role::each_loop, "for_range_loop"},
              {Role::try_block, "try_statement"},
              {Role::return_jump, "co_return_statement"},
              {Role::throw_jump, "throw_statement"},
          },
      .slots =
          {
              {Slot::none, "new_expression.declarator lambda_expression.declarator"},
              {Slot::name,
               "reference_declarator#0 class_specifier.name alias_declaration.name namespace_definition.name "
               "type_parameter_declaration#0"},
              {Slot::value, "default_value for_range_loop.right"},
              {Slot::callee, "new_expression.type"},
          },
      .passes_references = true,
  };
  const Language c = c_language();
  return {
      .name = "cpp",
      .title = "C++",
      .aliases = "c++ cxx cc",
      .extensions = ".cpp .cc .cxx .c++ .cp .hpp .hh .hxx .h++ .ipp .tpp .inl .cppm .ixx .cu .cuh .ino",
      .dialect = c.dialect,
      .grammar = c.grammar.extended(beyond_c),
  };
}

}  // namespace twinprint
