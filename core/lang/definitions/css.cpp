#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_css();

namespace twinprint {

Language css_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_css,
      .lexemes =
          {
              {Lexeme::number, "integer_value float_value color_value"},
              {Lexeme::string, "string_value"},
              {Lexeme::word,
               "tag_name property_name plain_value feature_name function_name attribute_name keyword_query "
               "at_keyword important"},
          },
      .roles =
          {
              {Role::name, "class_name id_name keyframes_name"},
              {Role::literal, "integer_value float_value color_value string_value"},
              {Role::comment, "comment js_comment"},
              {Role::import, "import_statement charset_statement namespace_statement"},
          },
      .slots =
          {
              {Slot::name,
               "class_selector>class_name id_selector>id_name keyframes_statement>keyframes_name "
               "declaration>property_name"},
          },
  };
  return {
      .name = "css",
      .title = "CSS",
      .extensions = ".css",
      .dialect = {.block_comments = "/* */", .name_characters = "-", .ignores_case = true},
      .grammar = grammar,
  };
}

}  // namespace twinprint
