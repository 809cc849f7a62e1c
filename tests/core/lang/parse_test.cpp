#include "core/lang/parser/parse.hpp"

#include <future>

#include <gmock/gmock.h>

#include "core/lang/document_record.hpp"
#include "core/lang/language.hpp"
#include "core/util/error.hpp"
#include "tests/core/lang/support.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> token_texts(std::string_view language, std::string text) {
  const Document document = parsed(language, std::move(text));
  return texts_of(document, document.tokens);
}

TEST(Parse, AStringIsOneTokenButInterpolatedCodeKeepsItsOwn) {
  EXPECT_THAT(token_texts("c", R"(char *s = "a\n b", c = '\'';)"),
              ElementsAre("char", "*", "s", "=", R"("a\n b")", ",", "c", "=", R"('\'')", ";"));
  EXPECT_THAT(token_texts("python", "x = f'a{b + 1}c'"), ElementsAre("x", "=", "f'a", "{", "b", "+", "1", "}", "c'"));
  EXPECT_THAT(token_texts("javascript", "`a${`b${c}`}`"), ElementsAre("`a", "${", "`b", "${", "c", "}", "`", "}", "`"));
  EXPECT_THAT(token_texts("swift", R"-(f("a\(b)c"))-"), ElementsAre("f", "(", R"("a\()", "b", R"()c")", ")"));
  EXPECT_THAT(token_texts("cpp", "auto s = R\"x(a\"\nb)x\";"), ElementsAre("auto", "s", "=", "R\"x(a\"\nb)x\"", ";"));
}

TEST(Parse, AMacroBodyHasTheTokensThatItWouldHaveAsCode) {
  const std::string code = "for (int i = 0; i <= n; i += 2) puts(\"a b\");";
  const std::vector<std::uint32_t> plain = normalised_tokens(parsed("c", code));
  const Document macro = parsed("c", "#define EACH " + replace_all(code, "; ", "; \\\n") + " // note\n");
  const std::vector<std::uint32_t> tokens = normalised_tokens(macro);
  EXPECT_EQ(std::vector(tokens.begin() + 2, tokens.end()), plain);
  EXPECT_THAT(texts_of(macro, macro.comments), ElementsAre("// note"));
}

TEST(Parse, SpacesInSignsAndDirectivesChangeNothing) {
  EXPECT_EQ(spellings_of(parsed("c", "#  include <a.h>\nint x = - 1;")),
            spellings_of(parsed("c", "#include <a.h>\nint x=-1;")));
}

TEST(Parse, DocstringsAreComments) {
  const Document document = parsed("python", "def f():\n    '''Says\n    why.'''\n    return 'x'  # note\n");
  EXPECT_THAT(texts_of(document, document.comments), ElementsAre("'''Says\n    why.'''", "# note"));
  EXPECT_EQ(spellings_of(document), spellings_of(parsed("python", "def f():\n    return 'x'\n")));
}

TEST(Parse, ANulInACommentChangesNothing) {
  for (const std::string& language : grammar_languages()) {
    const Dialect& dialect = language_named(language).dialect;
    const std::vector<std::string_view> marks =
        split_words(dialect.line_comments.empty() ? dialect.block_comments : dialect.line_comments);
    const std::string comment =
        std::string(marks[0]) + " a" + '\0' + " b" + std::string(dialect.line_comments.empty() ? marks[1] : "");
    const std::string text = sample_of(language);
    EXPECT_EQ(spellings_of(parsed(language, std::string(text).insert(text.find('\n') + 1, comment + "\n"))),
              spellings_of(parsed(language, text)))
        << language;
  }
}

TEST(Parse, ReadsOldAndNewSyntaxWithoutErrors) {
  const std::vector<std::pair<std::string, std::string>> programs = {
      {"python", "try:\n    print 'a', 10L\n    exec 'b'\nexcept E, e:\n    print >>err, e <> 1\n"},
      {"python", "type A[T] = list[T]\nmatch (n := f()):\n    case [x, *_] if x: print(f'{x!r:>{n}} {\"a\"}')\n"},
      {"java",
       "sealed interface S permits P {}\nrecord P(int x) implements S {}\nint f(S s) { return switch (s) { case P(int "
       "x) when x > 1 -> x; default -> \"\"\"\n a\"\"\".length(); }; }"},
      {"cpp",
       "template <std::integral T> auto f(T a) requires (sizeof(T) > 1) { auto [x, y] = g(); return a <=> 1'000; }"},
      {"c", "int f(a, b) int a; int b; { return a; }\n[[nodiscard]] int g(void) { constexpr int *p = nullptr; }"},
      {"csharp", "namespace N;\nrecord P(int X);\nclass C(int a) { int[] b = [1, ..c]; }"},
  };
  for (const auto& [language, text] : programs) {
    EXPECT_EQ(std::ranges::count(parsed(language, text).nodes, k_error_symbol, &Node::symbol), 0) << text;
  }
}

TEST(Parse, AMissingBraceChangesNoOtherToken) {
  for (const std::string language : {"c", "cpp", "java", "javascript", "csharp", "go", "rust", "kotlin", "swift"}) {
    const Document whole = parsed(language, sample_of(language));
    for (std::size_t index = 0; index < whole.tokens.size(); ++index) {
      if (whole.text_of(whole.tokens[index]) == "}") {
        std::vector<std::uint32_t> expected = spellings_of(whole);
        expected.erase(expected.begin() + static_cast<std::ptrdiff_t>(index));
        const Document broken = parsed(language, std::string(whole.source.text).erase(whole.tokens[index].begin, 1));
        expect_well_formed(broken);
        EXPECT_EQ(spellings_of(broken), expected) << broken.source.text;
        // Indentation shows where a brace belongs only if it started a line.
        if (whole.line_of(whole.tokens[index].begin) > whole.line_of(whole.tokens[index - 1].begin)) {
          EXPECT_EQ(canonical_text(broken), canonical_text(whole)) << broken.source.text;
        }
      }
    }
  }
}

TEST(Parse, PositionsCountCharactersAndCells) {
  const Document document =
      std::get<Document>(parse({.text = "é = 1\nx = '作业' + y\nz\n", .cells = {{2, 1}, {5, 2}}}, "python"));
  std::vector<Position> positions;
  for (const Token& token : document.tokens) {
    if (token.kind == TokenKind::name) {
      positions.push_back(document.position_of(token.begin));
    }
  }
  EXPECT_THAT(positions, ElementsAre(Position{2, 1, 1}, Position{5, 1, 1}, Position{5, 1, 12}, Position{5, 2, 1}));
  EXPECT_EQ(document.position_of(1), (Position{2, 1, 1}));
}

TEST(Parse, CurlyQuotesDoNotEndAString) {
  EXPECT_THAT(token_texts("java", "s = \"“a” ＂b\";"), ElementsAre("s", "=", "\"“a” ＂b\"", ";"));
}

TEST(Parse, ProseIsWordsInAnyCase) {
  EXPECT_THAT(token_texts("text", "It's 2 Äpfel, 作业!"), ElementsAre("It", "s", "2", "Äpfel", "作", "业"));
  EXPECT_EQ(normalised_tokens(parsed("text", "Äpfel, and\nPEARS.")),
            normalised_tokens(parsed("text", "äpfel and p\u0435ars")));
  EXPECT_NE(normalised_tokens(parsed("text", "apples")), normalised_tokens(parsed("text", "pears")));
}

TEST(Parse, DialectsKeepTheirQuirks) {
  EXPECT_THAT(token_texts("assembly", "add r1, #-4 # note"), ElementsAre("add", "r1", ",", "#", "-", "4"));
  EXPECT_THAT(token_texts("sql", "'it''s \\' x"), ElementsAre("'it''s \\'", "x"));
  EXPECT_THAT(token_texts("matlab", "a' * b' + 'c'"), ElementsAre("a", "'", "*", "b", "'", "+", "'c'"));
  EXPECT_THAT(token_texts("lisp", "(set-car! x 1.5e-3)"), ElementsAre("(", "set-car!", "x", "1.5e-3", ")"));
  EXPECT_EQ(spellings_of(parsed("sql", "Select A")), spellings_of(parsed("sql", "SELECT a")));
}

TEST(Parse, RefusesSyntaxThatNestsTooDeep) {
  constexpr std::size_t depth = 100'000;
  const std::string text = "x = " + repeated("(", depth) + "1" + repeated(")", depth) + ";";
  for (const char* language : {"c", "java", "python", "javascript"}) {
    const auto result = parse({.text = text}, language, {.parse_milliseconds = 300'000});
    ASSERT_TRUE(std::holds_alternative<Skipped>(result)) << language;
    EXPECT_EQ(std::get<Skipped>(result).reason, Skipped::Reason::over_limit);
    EXPECT_THAT(std::get<Skipped>(result).message, HasSubstr("syntax_depth"));
  }
}

TEST(Parse, ARaisedDepthLimitOverflowsNoStack) {
  constexpr std::size_t depth = 20'000;
  const std::string text = "void f() {" + repeated("if (g(", depth) + repeated("{", depth);
  for (const std::string& deep : {text, "void f() {" + repeated("if (a) ", depth) + "g(" + repeated("-(", depth) + "1" +
                                            repeated(")", depth) + ");}"}) {
    expect_well_formed(
        std::get<Document>(parse({.text = deep}, "java", {.syntax_depth = 10 * depth, .parse_milliseconds = 300'000})));
  }
}

TEST(Parse, StopsWhenTimeIsUpAndThenWorksAgain) {
  const Document before = parsed("c", sample_of("c"));
  const auto result = parse({.text = repeated("x = f(1) + 2; ", 750'000)}, "c", {.parse_milliseconds = 1});
  ASSERT_TRUE(std::holds_alternative<Skipped>(result));
  EXPECT_THAT(std::get<Skipped>(result).message, HasSubstr("parse_milliseconds"));
  EXPECT_TRUE(parsed("c", sample_of("c")) == before);
}

TEST(Parse, StopsBeforeATreeTakesTooMuchMemory) {
  const auto result = parse({.text = "x = " + repeated("(", 2'000'000)}, "c", {.parse_milliseconds = 300'000});
  ASSERT_TRUE(std::holds_alternative<Skipped>(result));
  EXPECT_THAT(std::get<Skipped>(result).message, HasSubstr("more than 256 MiB"));
}

TEST(Parse, SurvivesWhatTripsTheGrammarsScanners) {
  EXPECT_THAT(token_texts("kotlin", "val x = 1\n@a("), ElementsAre("val", "x", "=", "1", "@", "a", "("));
  std::string staircase;
  for (std::size_t level = 0; level < 600; ++level) {
    staircase += repeated(" ", level) + "if 'a':\n";
  }
  const auto result = parse({.text = staircase}, "python", {.syntax_depth = 10'000, .parse_milliseconds = 300'000});
  EXPECT_EQ(std::get<Document>(result).tokens.size(), 3U * 600);
}

TEST(Parse, ThreadsGetTheSameDocuments) {
  const std::vector<std::string> names = grammar_languages();
  const auto parse_all = [&] {
    std::vector<Document> documents;
    documents.reserve(names.size());
    for (const std::string& name : names) {
      documents.push_back(parsed(name, repeated(sample_of(name), 10)));
    }
    return documents;
  };
  auto other = std::async(std::launch::async, parse_all);
  const std::vector<Document> own = parse_all();
  EXPECT_TRUE(other.get() == own);
}

TEST(Parse, RefusesAnUnknownLanguage) { EXPECT_THROW(parse({}, "klingon"), Error); }

TEST(DocumentRecord, DamageGivesAnErrorOrAUsableDocument) {
  const std::string bytes =
      encode_document(parsed("python", "def f(a):\n    # c\n    b = a + 1\n    return f'{b}x'\n"));
  std::size_t refused = 0;
  for (std::size_t index = 0; index < bytes.size(); ++index) {
    EXPECT_THROW(decode_document(bytes.substr(0, index)), Error);
    for (const int flip : {0x01, 0x02, 0x10, 0x80}) {
      std::string damaged = bytes;
      damaged[index] = static_cast<char>(damaged[index] ^ flip);
      std::optional<Document> document;
      try {
        document = decode_document(damaged);
      } catch (const Error&) {
        ++refused;
        continue;
      }
      const auto within_tokens = [&](const CanonicalToken& token) { return token.origin < document->tokens.size(); };
      EXPECT_TRUE(std::ranges::all_of(canonical_form(*document).tokens, within_tokens));
    }
  }
  EXPECT_GT(refused, bytes.size());
}

TEST(Parse, RefusesCommentsThatNestTooDeepForTheScanner) {
  for (const char* level : {"(*\n", "(*)", "(* \"*)\" ", "(* {|*)|} ", "(* '\"' \"*)\" ", "(* \"\\\"*)\" "}) {
    for (const Limits& limits : {Limits{}, Limits{.syntax_depth = 1'000'000}}) {
      const auto result = parse({.text = repeated(level, 200'000)}, "ocaml", limits);
      EXPECT_THAT(std::get<Skipped>(result).message, HasSubstr("syntax_depth")) << level;
    }
  }
  EXPECT_EQ(parsed("ocaml", repeated("(* it's \"a\" (* {b} | c *) *) let a = \"\\\"\"\n", 2000)).comments.size(), 2000);
}

TEST(Parse, WhatMustGiveADocumentIsTokenizedPastALimit) {
  const Document document =
      parse_or_tokenize({.text = "x = 1\n" + repeated("--[==[\n", 20'000)}, "lua", {.parse_milliseconds = 1});
  EXPECT_EQ(document.language, "lua");
  EXPECT_THAT(texts_of(document, document.tokens), ElementsAre("x", "=", "1"));
}

}  // namespace
}  // namespace twinprint::test
