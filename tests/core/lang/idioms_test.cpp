// What the rewrites must know of single languages.

#include <algorithm>

#include <gmock/gmock.h>

#include "core/lang/successors.hpp"
#include "tests/core/lang/support.hpp"

namespace twinprint::test {
namespace {

std::string form_in(std::string_view language, std::string text) {
  return canonical_text(parsed(language, std::move(text)));
}

std::uint32_t dead_tokens_in(std::string_view language, std::string text) {
  return canonical_form(parsed(language, std::move(text))).dead_tokens;
}

std::vector<std::string> external_names_in(std::string_view language, std::string text) {
  const Document document = parsed(language, std::move(text));
  std::vector<std::string> names;
  for (const CanonicalToken& token : canonical_form(document).tokens) {
    if (token.external) {
      names.emplace_back(document.text_of(document.tokens[token.origin]));
    }
  }
  return names;
}

TEST(Ruby, UnlessUntilAndModifiersGetTheUsualForms) {
  EXPECT_EQ(form_in("ruby", "show(a) unless a < b"), form_in("ruby", "if a >= b\n show(a)\nend"));
  EXPECT_EQ(form_in("ruby", "unless a then f(1) else g(2) end"), form_in("ruby", "if a then g(2) else f(1) end"));
  EXPECT_EQ(form_in("ruby", "until a == b do f(a) end"), form_in("ruby", "f(a) while a != b"));
  EXPECT_EQ(form_in("ruby", "f(1) unless false\ng(2) unless true"), "f ( 1 )");
}

TEST(Ruby, FieldsAndWhatABlockSetsAreNotDead) {
  EXPECT_EQ(dead_tokens_in("ruby", "class A\n def set(x)\n @size = x + 1\n end\nend\nA.new.set(1)"), 0U);
  EXPECT_EQ(dead_tokens_in("ruby", "def sum(xs)\n total = 0\n xs.each { |x| total += x }\n total\nend"), 0U);
}

TEST(Ruby, ALongHeredocWordOverrunsNothing) {
  for (std::size_t length = 1010; length < 1030; ++length) {
    const std::string word(length, 'E');
    expect_well_formed(parsed("ruby", "a = <<" + word + " + <<B\nx\n" + word + "\nB\n"));
  }
}

TEST(Shell, LoopsGetOneFormAndUnreadVariablesGo) {
  EXPECT_EQ(form_in("shell", "until grep -q a b; do sleep 1; done"),
            form_in("shell", "while ! grep -q a b\ndo\nsleep 1\ndone"));
  EXPECT_EQ(form_in("shell", "if ! ls; then a; else b; c; fi"), form_in("shell", "if ls; then b; c; else a; fi"));
  EXPECT_EQ(form_in("shell", "f() { local pad=$1; ls; }"), form_in("shell", "f() { ls; }"));
}

TEST(OwnNames, AreToldFromThoseOfTheLibrary) {
  using testing::ElementsAre;
  EXPECT_THAT(external_names_in("shell", "go() { n=$(ls); wc \"$n\" $n; }\ngo"), ElementsAre("ls", "wc"));
  EXPECT_THAT(external_names_in("lua", "t = {}\nfunction t.f(x) n = x; print(n, t.f) end"), ElementsAre("print"));
  EXPECT_THAT(external_names_in("ocaml", "let rec f g = function [] -> raise Exit | x :: r -> g x :: f g r"),
              ElementsAre("raise", "Exit"));
  EXPECT_THAT(external_names_in("scala", "def f(l: T) = l match { case x :: r => g(x) :: r }"), ElementsAre("T", "g"));
  EXPECT_THAT(external_names_in("php", "<?php function f($a, $b) { echo trim($a) . $b; }"), ElementsAre("trim"));
  EXPECT_THAT(external_names_in("julia", "f(x::Int, y=2)::Int = abs(x) + y"), ElementsAre("Int", "Int", "abs"));
  EXPECT_THAT(external_names_in("css", ".a:hover, #b { --c: 0; top: var(--c) }"), ElementsAre("hover"));
}

TEST(OCaml, ParenthesesAndComparisonsGetOneForm) {
  EXPECT_EQ(form_in("ocaml", "open List\nlet f a b = ((a * 2) + b) > b"),
            form_in("ocaml", "let f a b = b < a * 2 + b"));
}

TEST(Scala, OperatorsHaveTheirPrecedence) {
  EXPECT_EQ(form_in("scala", "val x = a + b * c < d && e"), form_in("scala", "val x = ((a + (b * c)) < d) && e"));
  EXPECT_NE(form_in("scala", "val x = a + b * c"), form_in("scala", "val x = (a + b) * c"));
}

TEST(Julia, DocstringsAreComments) {
  const Document document = parsed("julia", "\"\"\"Doubles.\"\"\"\nf(x) = 2x\n");
  EXPECT_THAT(texts_of(document, document.comments), testing::ElementsAre("\"\"\"Doubles.\"\"\""));
}

TEST(Successors, TakeOnlyWhatWasHandedOn) {
  EXPECT_EQ(successor_language("a.rb", "generic"), "ruby");
  EXPECT_EQ(successor_language("a.sml", "ocaml"), "sml");
  EXPECT_EQ(successor_language("answer.txt", "generic"), "generic");
  EXPECT_EQ(successor_language("a.ipynb", "ocaml"), "ocaml");
  EXPECT_EQ(successor_language("a.c", "cpp"), "cpp");
}

TEST(Successors, NeedTheContentOfFewFiles) {
  EXPECT_TRUE(successor_needs_content("a.v", "verilog"));
  EXPECT_FALSE(successor_needs_content("a.h", "c"));
  EXPECT_FALSE(successor_needs_content("run", "python"));
  EXPECT_FALSE(successor_needs_content("a.pl", "perl"));
  EXPECT_FALSE(successor_needs_content("a.ipynb", "r"));
}

}  // namespace
}  // namespace twinprint::test
