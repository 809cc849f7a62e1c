#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_typescript();
extern "C" const TSLanguage* tree_sitter_tsx();

namespace twinprint {

Language typescript_language() {
  const GrammarSpec own{
      .load = tree_sitter_typescript,
      .lexemes = {{Lexeme::string, "template_literal_type"}, {Lexeme::interpolation, "template_type"}},
      .roles =
          {
              {Role::name, "type_identifier"},
              {Role::type, "type_annotation predefined_type generic_type array_type union_type function_type"},
              {Role::import, "import_alias"},
              {Role::modifier, "accessibility_modifier override_modifier"},
              {Role::type_definition,
               "abstract_class_declaration interface_declaration enum_declaration type_alias_declaration"},
              {Role::parameter, "required_parameter optional_parameter"},
              {Role::declaration, "public_field_definition"},
              {Role::unwrap, "non_null_expression"},
          },
      .slots =
          {
              {Slot::none,
               "generic_type.name nested_type_identifier.name nested_identifier.property type_predicate.name "
               "conditional_type.alternative"},
              {Slot::name, "required_parameter.pattern optional_parameter.pattern"},
              {Slot::type, "type return_type"},
          },
  };
  return {
      .name = "typescript",
      .title = "TypeScript",
      .aliases = "ts",
      .extensions = ".ts .mts .cts",
      .interpreters = "deno ts-node",
      .dialect = javascript_language().dialect,
      .grammar = ecmascript_tables().extended(own),
  };
}

Language tsx_language() {
  const Language typescript = typescript_language();
  return {
      .name = "tsx",
      .title = "TypeScript with JSX",
      .extensions = ".tsx",
      .dialect = typescript.dialect,
      .grammar = typescript.grammar.extended(jsx_tables()).extended({.load = tree_sitter_tsx}),
  };
}

}  // namespace twinprint
