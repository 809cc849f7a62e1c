#include "core/lang/definitions/definitions.hpp"
#include "core/lang/document.hpp"

extern "C" const TSLanguage* tree_sitter_julia();

namespace twinprint {
namespace {

/// The grammar takes a function's heading for a call, and `f(x) = 2x` for an assignment to one.
void read_julia_headings(std::vector<Node>& nodes) {
  const auto has_children = [&](std::uint32_t node) { return nodes[node].end_node > node + 1; };
  const auto for_children = [&](std::uint32_t parent, const auto& visit) {
    for (std::uint32_t child = parent + 1; child < nodes[parent].end_node; child = nodes[child].end_node) {
      visit(child);
    }
  };
  for (std::uint32_t function = 0; function < nodes.size(); ++function) {
    if ((nodes[function].role != Role::function && nodes[function].role != Role::assignment) ||
        !has_children(function)) {
      continue;
    }
    // A return type and `where` wrap the call.
    std::uint32_t heading = function + 1;
    while (nodes[heading].role == Role::other && has_children(heading)) {
      ++heading;
    }
    if (nodes[heading].role != Role::call || !has_children(heading) ||
        nodes[heading].first_token != nodes[function + 1].first_token) {
      continue;
    }
    nodes[function].role = Role::function;
    nodes[heading].role = Role::other;
    for (std::uint32_t node = function + 1; node <= heading + 1; ++node) {
      nodes[node].slot = Slot::name;
    }
    for_children(function, [&](std::uint32_t part) {
      nodes[part].slot = nodes[part].slot == Slot::right ? Slot::body : nodes[part].slot;
    });
    for_children(heading, [&](std::uint32_t part) {
      if (nodes[part].slot == Slot::arguments) {
        for_children(part, [&](std::uint32_t parameter) { nodes[parameter].slot = Slot::name; });
      }
    });
  }
}

/// The grammar takes `!(a)` and `-(a)` for calls.
void read_julia_prefixes(Document& document) {
  std::vector<Node>& nodes = document.nodes;
  for (std::uint32_t call = 0; call + 3 < nodes.size(); ++call) {
    const Node& callee = nodes[call + 1];
    Node& arguments = nodes[call + 2];
    if (nodes[call].role == Role::call && callee.slot == Slot::callee && callee.end_token == callee.first_token + 1 &&
        document.tokens[callee.first_token].kind == TokenKind::symbol && arguments.slot == Slot::arguments &&
        nodes[call + 3].end_node == arguments.end_node) {
      nodes[call].role = Role::unary;
      nodes[call + 1].slot = Slot::none;
      arguments.role = Role::parentheses;
      arguments.slot = Slot::value;
    }
  }
}

void amend_julia(Document& document, std::string_view /*text*/) {
  read_julia_headings(document.nodes);
  read_julia_prefixes(document);
}

}  // namespace

Language julia_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_julia,
      .lexemes =
          {
              {Lexeme::number, "integer_literal float_literal"},
              {Lexeme::string,
               "string_literal prefixed_string_literal command_literal prefixed_command_literal character_literal"},
              {Lexeme::interpolation, "string_interpolation"},
          },
      .roles =
          {
              {Role::name, "identifier"},
              {Role::literal, "integer_literal float_literal string_literal character_literal boolean_literal"},
              {Role::comment, "line_comment block_comment"},
              {Role::import, "using_statement import_statement export_statement"},
              {Role::type_definition, "struct_definition abstract_definition primitive_definition module_definition"},
              {Role::function, "function_definition macro_definition"},
              {Role::closure, "arrow_function_expression do_clause"},
              {Role::block, "compound_statement"},
              {Role::declaration, "const_statement local_statement"},
              {Role::assignment, "assignment compound_assignment_expression"},
              {Role::binary, "binary_expression"},
              {Role::unary, "unary_expression"},
              {Role::parentheses, "parenthesized_expression"},
              {Role::call, "call_expression broadcast_call_expression macrocall_expression"},
              {Role::member_access, "field_expression"},
              {Role::subscript, "index_expression"},
              {Role::if_branch, "if_statement elseif_clause"},
              {Role::guard, "if_clause"},
              {Role::each_loop, "for_statement"},
              {Role::while_loop, "while_statement"},
              {Role::try_block, "try_statement"},
              {Role::return_jump, "return_statement"},
              {Role::break_jump, "break_statement"},
              {Role::continue_jump, "continue_statement"},
          },
      .slots =
          {
              {Slot::name,
               "name function_definition>signature macro_definition>signature struct_definition>type_head "
               "struct_definition>identifier struct_definition>typed_expression abstract_definition>type_head "
               "for_binding#0 let_binding#0 named_argument#0 arrow_function_expression#0 do_clause>argument_list "
               "local_statement>identifier field_expression#1"},
              {Slot::type, "typed_expression@::"},
              {Slot::value,
               "unary_expression#1 index_expression#1 for_binding#2 let_binding#2 named_argument#2 "
               "for_statement>for_binding"},
              {Slot::left, "binary_expression#0 assignment#0 compound_assignment_expression#0"},
              {Slot::right, "binary_expression#2 assignment#2 compound_assignment_expression#2"},
              {Slot::object, "field_expression.value index_expression#0"},
              {Slot::callee, "call_expression#0 broadcast_call_expression#0 macrocall_expression#0"},
              {Slot::arguments, "call_expression>argument_list broadcast_call_expression>argument_list"},
              {Slot::condition, "condition"},
              {Slot::body, "arrow_function_expression#1"},
              {Slot::alternative,
               "alternative try_statement>catch_clause try_statement>else_clause try_statement>finally_clause"},
          },
      .has_docstrings = true,
      .assignment_declares = true,
      .bare_bodies =
          "function_definition macro_definition if_statement elseif_clause for_statement while_statement "
          "try_statement do_clause",
      .import_calls = "include",
      .plain_operator = "::",
      .closures_share_variables = true,
      .amend = amend_julia,
  };
  return {
      .name = "julia",
      .title = "Julia",
      .aliases = "jl",
      .extensions = ".jl",
      .interpreters = "julia",
      .dialect = {.line_comments = "#", .block_comments = "#= =#", .keywords = "true false", .has_primes = true},
      .grammar = grammar,
  };
}

}  // namespace twinprint
