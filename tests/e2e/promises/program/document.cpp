#include <algorithm>

#include "checks.hpp"
#include "core/intake/take_in.hpp"

namespace promised {
namespace {

static_assert(ascend(TokenKind::name, TokenKind::number, TokenKind::string, TokenKind::keyword, TokenKind::symbol));
static_assert(ascend(Role::other, Role::name, Role::literal, Role::comment, Role::type, Role::import, Role::modifier,
                     Role::type_definition, Role::function, Role::closure, Role::parameter, Role::block,
                     Role::statement, Role::declaration, Role::declarator, Role::assignment, Role::increment,
                     Role::binary, Role::unary, Role::parentheses, Role::call, Role::member_access, Role::subscript,
                     Role::unwrap, Role::if_branch, Role::switch_branch, Role::guard, Role::for_loop, Role::each_loop,
                     Role::while_loop, Role::do_loop, Role::try_block, Role::return_jump, Role::throw_jump,
                     Role::break_jump, Role::continue_jump));
static_assert(ascend(Slot::none, Slot::name, Slot::type, Slot::value, Slot::left, Slot::right, Slot::object,
                     Slot::callee, Slot::arguments, Slot::initialiser, Slot::condition, Slot::update, Slot::body,
                     Slot::alternative));
static_assert(is_definition(Role::function) && is_loop(Role::each_loop) && is_jump(Role::break_jump));
static_assert(is_control_part(Slot::condition) && !is_control_part(Slot::callee));
static_assert(spelling_of("a") == 0xe40c292cU);

void read_a_document() {
  const std::string code = "// Doubles.\nint twice(int x) { return 2 * x; }\n";
  const Document document = std::get<Document>(remake_document(code, {ContentId::of(code), "c"}));
  EXPECT(document.language == "c" && document.source == SourceText{.text = code, .cells = {}});
  EXPECT(document.line_starts == find_line_starts(code) && document.line_starts.at(1) == 12);
  EXPECT(document.comments.size() == 1 && document.text_of(document.comments[0]) == "// Doubles.");

  const Token& name = document.tokens.at(1);
  EXPECT(name == Token{.begin = 16, .end = 21, .spelling = spelling_of("twice"), .kind = TokenKind::name});
  EXPECT(document.text_of(name) == "twice" && name.normalised() == document.tokens.at(4).normalised());
  EXPECT(document.line_of(name.begin) == 2);
  EXPECT(document.position_of(name.begin) == Position{.cell = 0, .line = 2, .column = 5});

  const auto function = std::ranges::find(document.nodes, Role::function, &Node::role);
  EXPECT(function != document.nodes.end() && function->symbol != k_error_symbol);
  EXPECT(*function == Node{.first_token = 0,
                           .end_token = 13,
                           .end_node = static_cast<std::uint32_t>(document.nodes.size()),
                           .symbol = function->symbol,
                           .role = Role::function,
                           .slot = Slot::none});
}

void read_a_notebook() {
  const std::string notebook = R"({"nbformat": 4, "cells": [{"cell_type": "markdown", "source": ["Text"]},
                                                            {"cell_type": "code", "source": ["x = 1"]}]})";
  const auto library = make_memory_library();
  const Snapshot snapshot = take_in({.files = {{"a.ipynb", notebook}}}, {}, *library);
  const auto document = library->document(snapshot.files.at(0).key);
  EXPECT(document->source.cells == std::vector<CellStart>{{.cell = 2, .line = 1}});
  EXPECT(document->position_of(0) == Position{2, 1, 1});
}

}  // namespace

void use_documents() {
  EXPECT(starts_with_fields(&Token::begin, &Token::end, &Token::spelling, &Token::kind));
  EXPECT(starts_with_fields(&Node::first_token, &Node::end_token, &Node::end_node, &Node::symbol, &Node::role,
                            &Node::slot));
  EXPECT(starts_with_fields(&Position::cell, &Position::line, &Position::column));
  EXPECT(starts_with_fields(&CellStart::cell, &CellStart::line));
  EXPECT(starts_with_fields(&SourceText::text, &SourceText::cells));
  EXPECT(starts_with_fields(&Document::language, &Document::source, &Document::line_starts, &Document::tokens,
                            &Document::comments, &Document::nodes));
  read_a_document();
  read_a_notebook();
}

}  // namespace promised
