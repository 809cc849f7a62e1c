#include <algorithm>

#include "core/lang/definitions/definitions.hpp"

extern "C" const TSLanguage* tree_sitter_ocaml();

namespace twinprint {
namespace {

/// The scanner calls itself for each comment within a comment, and after a syntax error it may start anywhere. It
/// passes over a closer in a string or in `{id|...|id}`, so a comment counts as closed only where that is beyond doubt.
std::size_t ocaml_comment_depth(std::string_view text) {
  struct SinceDoubt {
    std::size_t opened = 0;
    bool in_string = false;
    bool in_braces = false;
  };
  SinceDoubt sure;
  std::size_t depth = 0;
  std::size_t deepest = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view pair = text.substr(at, 2);
    const bool is_mark = pair == "(*" || pair == "*)";
    const bool hides_quote = pair == "'\"" || pair == "\\\"";
    if (sure.opened == 0 || hides_quote || (is_mark && sure.in_string) || (pair[0] == '|' && sure.in_braces)) {
      sure = {};
    }
    if (pair == "(*") {
      deepest = std::max(deepest, ++depth);
      ++sure.opened;
      ++at;
    } else if (pair == "*)" && sure.opened > 0) {
      --depth;
      --sure.opened;
    } else if (pair[0] == '"') {
      sure.in_string = !sure.in_string;
    } else if (pair[0] == '{' || pair[0] == '}') {
      sure.in_braces = pair[0] == '{';
    }
  }
  return deepest;
}

}  // namespace

Language ocaml_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_ocaml,
      .lexemes =
          {
              {Lexeme::number, "number signed_number"},
              {Lexeme::string, "string quoted_string character"},
          },
      .roles =
          {
              {Role::name,
               "value_name value_pattern constructor_name field_name module_name module_type_name type_constructor "
               "type_variable label_name method_name class_name class_type_name instance_variable_name tag"},
              {Role::literal, "number signed_number string quoted_string character boolean"},
              {Role::comment, "comment shebang line_number_directive"},
              {Role::import, "open_module toplevel_directive"},
              {Role::modifier, "attribute item_attribute floating_attribute"},
              {Role::type_definition, "type_binding class_binding module_binding module_type_definition"},
              {Role::function,
               "let_binding>parameter let_binding>function_expression let_binding>fun_expression method_definition"},
              {Role::closure, "fun_expression function_expression"},
              {Role::parameter, "parameter"},
              {Role::block, "sequence_expression do_clause"},
              {Role::statement, "then_clause"},
              {Role::assignment, "set_expression"},
              {Role::binary, "infix_expression cons_expression"},
              {Role::unary, "prefix_expression sign_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "application_expression assert_expression"},
              {Role::member_access, "field_get_expression"},
              {Role::subscript, "array_get_expression string_get_expression bigarray_get_expression"},
              {Role::if_branch, "if_expression"},
              {Role::switch_branch, "match_expression"},
              {Role::guard, "guard"},
              {Role::each_loop, "for_expression"},
              {Role::while_loop, "while_expression"},
              {Role::try_block, "try_expression"},
          },
      .slots =
          {
              {Slot::name,
               "name field let_binding.pattern parameter.pattern match_case.pattern field_declaration>field_name "
               "constructor_declaration>constructor_name exception_definition>constructor_declaration "
               "module_binding>module_name class_binding>class_name method_definition>method_name"},
              {Slot::type, "type"},
              {Slot::value, "index default sign_expression.expression"},
              {Slot::left, "infix_expression.left cons_expression.left set_expression#0"},
              {Slot::right, "infix_expression.right cons_expression.right set_expression.body"},
              {Slot::object, "field_get_expression.record array string_get_expression.string"},
              {Slot::callee, "function"},
              {Slot::arguments, "application_expression.argument"},
              {Slot::condition, "condition match_expression.expression"},
              {Slot::body, "body if_expression>then_clause for_expression>do_clause while_expression>do_clause"},
              {Slot::alternative, "if_expression>else_clause"},
          },
      .reserved_names = {{Role::other, "val"}},
      .plain_operator = "::",
      .scanner_depth = ocaml_comment_depth,
  };
  return {
      .name = "ocaml",
      .title = "OCaml",
      .aliases = "ml",
      .extensions = ".ml .mli",
      .interpreters = "ocaml",
      .dialect = {.block_comments = "(* *)", .quotes = "\"", .name_characters = "'"},
      .grammar = grammar,
  };
}

}  // namespace twinprint
