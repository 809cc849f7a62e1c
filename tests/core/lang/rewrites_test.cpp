// The same rewrites in every imperative language. Haskell and OCaml, which have no statements, and the shell, whose
// expressions are unlike the others', are in canonical_test.cpp and idioms_test.cpp.

#include <algorithm>
#include <regex>
#include <set>

#include <gmock/gmock.h>

#include "tests/core/lang/support.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

/// How a language spells things. `@1`, `@2` and `@3` stand for the parts.
struct Phrases {
  std::string language;
  std::string import;
  std::string file = "@1";
  std::string function;  ///< Name and body; it takes `a` and `b`.
  std::string declaration;
  std::string branch = "if (@1) {\n@2}\n";
  std::string two_branches = "if (@1) {\n@2} else {\n@3}\n";
  std::string loop = "while (@1) {\n@2}\n";
  std::string counting_loop;  ///< `i` from 0 while below `a`.
  std::string end = ";\n";
  std::string negation = "!";
  std::string falsehood = "false";
  bool has_increments = true;
  bool code_may_follow_return = true;
  /// Regular expressions and their replacements: for the text that the tests write, and for the form that they read.
  std::vector<std::pair<std::string, std::string>> respellings;
  std::vector<std::pair<std::string, std::string>> back_spellings;
};

void PrintTo(const Phrases& phrases, std::ostream* out) { *out << phrases.language; }

std::vector<Phrases> phrase_books() {
  const std::string typed_for = "for (int i = 0; i < a; i++) {\n@1}\n";
  const Phrases c{.language = "c",
                  .import = "#include <stdio.h>\n",
                  .function = "int @1(int a, int b) {\n@2}\n",
                  .declaration = "int @1 = @2",
                  .counting_loop = typed_for};
  const Phrases script{.language = "javascript",
                       .import = "import x from 'y';\n",
                       .function = "function @1(a, b) {\n@2}\n",
                       .declaration = "let @1 = @2",
                       .counting_loop = "for (let i = 0; i < a; i++) {\n@1}\n"};
  const auto like = [](Phrases phrases, const char* language) {
    phrases.language = language;
    return phrases;
  };
  const auto without_parentheses = [](Phrases phrases) {
    for (std::string* phrase : {&phrases.branch, &phrases.two_branches, &phrases.loop}) {
      *phrase = replace_all(*phrase, "(@1)", "@1");
    }
    return phrases;
  };
  const auto with_end = [](Phrases phrases, const std::string& then, const std::string& loop) {
    phrases.branch = "if @1" + then + "\n@2end\n";
    phrases.two_branches = "if @1" + then + "\n@2else\n@3end\n";
    phrases.loop = "while @1" + loop + "\n@2end\n";
    phrases.end = "\n";
    phrases.has_increments = false;
    return phrases;
  };
  return {
      {.language = "php",
       .import = "<?php use A\\B; ?>",
       .file = "<?php\n@1",
       .function = "function @1(a, b) {\n@2}\n",
       .declaration = "@1 = @2",
       .counting_loop = "for (i = 0; i < a; i++) {\n@1}\n",
       .respellings = {{R"(\b([abipqr]|debug|two|sum|got|old)\b)", "$$$1"}},
       .back_spellings = {{R"(\$|<\?php \?> )", ""}}},
      with_end({.language = "ruby",
                .import = "require 'set'\n",
                .function = "def @1(a, b)\n@2end\n",
                .declaration = "@1 = @2",
                .respellings = {{"next", "fetch"}},
                .back_spellings = {{"fetch", "next"}}},
               "", ""),
      with_end({.language = "lua",
                .import = "require 'set'\n",
                .function = "function @1(a, b)\n@2end\n",
                .declaration = "local @1 = @2",
                .negation = "not ",
                .code_may_follow_return = false,
                .respellings = {{R"((\w+) ([-+*])= (.*))", "$1 = $1 $2 ($3)"}, {"!=", "~="}}},
               " then", " do"),
      with_end({.language = "julia",
                .import = "using Printf\n",
                .function = "function @1(a, b)\n@2end\n",
                .declaration = "@1 = @2"},
               "", ""),
      {.language = "scala",
       .import = "import scala.io.Source\n",
       .function = "def @1(a: Int, b: Int): Int = {\n@2}\n",
       .declaration = "var @1 = @2",
       .end = "\n",
       .has_increments = false},
      c,
      like(c, "cpp"),
      script,
      like(script, "typescript"),
      like(script, "tsx"),
      {.language = "java",
       .import = "import java.util.*;\n",
       .file = "class A {\n@1}\n",
       .function = c.function,
       .declaration = c.declaration,
       .counting_loop = typed_for},
      {.language = "csharp",
       .import = "using System;\n",
       .file = "class A {\n@1}\n",
       .function = c.function,
       .declaration = c.declaration,
       .counting_loop = typed_for},
      {.language = "python",
       .import = "import os\n",
       .function = "def @1(a, b):\n@2",
       .declaration = "@1 = @2",
       .branch = "if @1:\n@2",
       .two_branches = "if @1:\n@2else:\n@3",
       .loop = "while @1:\n@2",
       .end = "\n",
       .negation = "not ",
       .falsehood = "False",
       .has_increments = false},
      {.language = "kotlin",
       .import = "import a.b\n",
       .function = "fun @1(a: Int, b: Int): Int {\n@2}\n",
       .declaration = "var @1 = @2",
       .end = "\n"},
      without_parentheses({.language = "go",
                           .import = "import \"fmt\"\n",
                           .function = "func @1(a int, b int) int {\n@2}\n",
                           .declaration = "@1 := @2",
                           .loop = "for @1 {\n@2}\n",
                           .counting_loop = "for i := 0; i < a; i++ {\n@1}\n",
                           .end = "\n"}),
      without_parentheses({.language = "rust",
                           .import = "use std::io;\n",
                           .function = "fn @1(a: i32, b: i32) -> i32 {\n@2}\n",
                           .declaration = "let mut @1: i32 = @2",
                           .has_increments = false}),
      without_parentheses({.language = "swift",
                           .import = "import Foundation\n",
                           .function = "func @1(a: Int, b: Int) -> Int {\n@2}\n",
                           .declaration = "var @1: Int = @2",
                           .end = "\n",
                           .has_increments = false}),
  };
}

class Rewriting : public testing::TestWithParam<Phrases> {
 protected:
  /// Parts that are statements are indented.
  static std::string fill(std::string phrase, const std::vector<std::string>& parts) {
    for (std::size_t index = 0; index < parts.size(); ++index) {
      std::string part = parts[index];
      if (part.ends_with('\n')) {
        part = " " + replace_all(part.substr(0, part.size() - 1), "\n", "\n ") + "\n";
      }
      phrase = replace_all(phrase, "@" + std::to_string(index + 1), part);
    }
    return phrase;
  }

  std::string say(const std::string& statement) const { return statement + phrases.end; }
  std::string declare(const std::string& name, const std::string& value) const {
    return say(fill(phrases.declaration, {name, value}));
  }
  std::string when(const std::string& test, const std::string& body) const {
    return fill(phrases.branch, {test, body});
  }
  std::string define(const std::string& name, const std::string& body) const {
    return fill(phrases.function, {name, body});
  }
  static std::string respell(std::string text, const std::vector<std::pair<std::string, std::string>>& rules) {
    for (const auto& [pattern, replacement] : rules) {
      text = std::regex_replace(text, std::regex(pattern), replacement);
    }
    return text;
  }
  Document file(const std::string& functions, const std::string& before = "") const {
    return parsed(phrases.language, before + respell(fill(phrases.file, {functions}), phrases.respellings));
  }
  std::string form_of(const Document& document) const {
    return respell(canonical_text(document), phrases.back_spellings);
  }
  std::string form(const std::string& body) const { return form_of(file(define("work", body))); }

  const Phrases& phrases = GetParam();
};

TEST_P(Rewriting, DropsImports) {
  EXPECT_EQ(form_of(file(define("work", say("show(a)")), phrases.import)), form(say("show(a)")));
  EXPECT_THAT(form(say("show(a)")), testing::EndsWith("show ( a )"));
}

TEST_P(Rewriting, DropsChainsOfVariablesThatAreNeverRead) {
  const std::string padding =
      declare("p", "a * 2") + declare("q", "p + 1") + say("q += p") + when("q > 3", say("p = q"));
  EXPECT_EQ(form(padding + say("show(a)")), form(say("show(a)")));
  EXPECT_GT(canonical_form(file(define("work", padding + say("show(a)")))).dead_tokens, 15U);
  EXPECT_THAT(form(padding + say("show(q)")), testing::HasSubstr("q += p if 3 < q p = q"));
}

TEST_P(Rewriting, KeepsWhatHasAnEffect) {
  const Document document = file(define("work", declare("p", "next(a)") + say("show(b)")));
  EXPECT_THAT(form_of(document), testing::EndsWith("p = next ( a ) show ( b )"));
  EXPECT_EQ(canonical_form(document).dead_tokens, 0U);
}

TEST_P(Rewriting, DropsCodeThatCannotRun) {
  const std::string body = say("show(a)") + say("return b");
  const std::string after_return = phrases.code_may_follow_return ? say("show(a + b)") : "";
  EXPECT_EQ(form(when(phrases.falsehood, say("show(b)")) + body + after_return), form(body));
  EXPECT_EQ(form(declare("debug", phrases.falsehood) + when("debug", say("show(b)")) + body), form(body));
  EXPECT_THAT(form(when("a", say("return b")) + body), testing::EndsWith("if a return b show ( a ) return b"));
}

TEST_P(Rewriting, GivesLoopsOneForm) {
  const std::string as_while = declare("i", "0") + fill(phrases.loop, {"a > i", say("show(i)") + say("i = i + 1")});
  EXPECT_THAT(form(as_while), testing::EndsWith("i = 0 while i < a show ( i ) i += 1"));
  if (!phrases.counting_loop.empty()) {
    EXPECT_EQ(form(fill(phrases.counting_loop, {say("show(i)")})), form(as_while));
  }
}

TEST_P(Rewriting, GivesIncrementsOneForm) {
  const auto after = [&](const char* statement) { return form(say(statement) + say("show(a)")); };
  EXPECT_EQ(after("a = a + 1"), after("a += 1"));
  EXPECT_EQ(after("a = 1 + a"), after("a += 1"));
  EXPECT_EQ(after("a = a * (b + 2)"), after("a *= b + 2"));
  EXPECT_NE(after("a = 1 - a"), after("a -= 1"));
  EXPECT_EQ(after(phrases.has_increments ? "a--" : "a = a - 1"), after("a -= 1"));
}

TEST_P(Rewriting, GivesConditionsOneForm) {
  const std::string first = say("show(a)");
  const std::string second = say("hide(b, 2)");
  EXPECT_EQ(form(when("a >= b", first)), form(when("b <= a", first)));
  EXPECT_NE(form(when("a >= b", first)), form(when("a <= b", first)));
  EXPECT_EQ(form(when(phrases.negation + "(a == 1)", first)), form(when("1 != a", first)));
  const std::string plain = form(fill(phrases.two_branches, {"a < b", first, second}));
  EXPECT_THAT(plain, testing::EndsWith("if a < b show ( a ) else hide ( b , 2 )"));
  EXPECT_EQ(form(fill(phrases.two_branches, {"a >= b", second, first})), plain);
  EXPECT_EQ(form(fill(phrases.two_branches, {phrases.negation + "(a < b)", second, first})), plain);
}

TEST_P(Rewriting, KeepsOnlyTheParenthesesThatMatter) {
  EXPECT_EQ(form(say("return ((a * b) + (2))")), form(say("return a * b + 2")));
  EXPECT_THAT(form(say("return a * (b + 2)")), testing::EndsWith("return a * ( b + 2 )"));
}

TEST_P(Rewriting, InlinesExtractedVariablesAndConstants) {
  const std::string extracted =
      declare("two", "2") + declare("sum", "a + two") + declare("got", "next(b)") + say("return sum * got * two");
  EXPECT_EQ(form(extracted), form(say("return (a + 2) * next(b) * 2")));
  EXPECT_THAT(form(declare("old", "a") + say("a = b") + say("b = old") + say("show(a, b)")),
              testing::HasSubstr("old = a a = b b = old"));
}

TEST_P(Rewriting, OrdersIndependentStatementsOnly) {
  std::vector<std::string> independent = {declare("p", "a + 1"), declare("q", "b * b - 2"), declare("r", "-a")};
  const std::string uses = say("show(p, q, r, p, q, r)");
  const std::string expected = form(independent[0] + independent[1] + independent[2] + uses);
  std::ranges::sort(independent);
  do {
    EXPECT_EQ(form(independent[0] + independent[1] + independent[2] + uses), expected);
  } while (std::ranges::next_permutation(independent).found);
  EXPECT_NE(form(say("a += b") + say("b *= 2") + say("show(a, b)")),
            form(say("b *= 2") + say("a += b") + say("show(a, b)")));
  EXPECT_NE(form(say("show(a)") + say("hide(b, 2)")), form(say("hide(b, 2)") + say("show(a)")));
}

TEST_P(Rewriting, MarksUnusedFunctionsAndExternalNames) {
  const std::string library =
      define("helper", say("show(a)")) + define("spare", say("lonely(b)")) + define("lonely", say("spare(b)"));
  const auto marked = [](const Document& document, bool CanonicalToken::* mark) {
    std::set<std::string> names;
    for (const CanonicalToken& token : canonical_form(document).tokens) {
      if (token.*mark && token.kind == TokenKind::name) {
        names.emplace(document.text_of(document.tokens[token.origin]));
      }
    }
    std::erase_if(names, [](const std::string& name) { return name.size() <= std::string_view("Int").size(); });
    return names;
  };
  const Document program = file(library + define("main", say("helper(a)")));
  EXPECT_THAT(marked(program, &CanonicalToken::unused), testing::ElementsAre("lonely", "spare"));
  EXPECT_THAT(marked(program, &CanonicalToken::external), testing::ElementsAre("show"));
  EXPECT_THAT(marked(file(library), &CanonicalToken::unused), testing::IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Conformance, Rewriting, testing::ValuesIn(phrase_books()),
                         [](const auto& row) { return row.param.language; });

TEST(PhraseBooks, CoverEveryGrammar) {
  std::vector<std::string> covered = {"haskell", "ocaml", "shell"};
  for (const Phrases& phrases : phrase_books()) {
    covered.push_back(phrases.language);
  }
  EXPECT_THAT(covered, testing::UnorderedElementsAreArray(program_languages()));
}

}  // namespace
}  // namespace twinprint::test
