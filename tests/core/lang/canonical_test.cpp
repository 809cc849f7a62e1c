#include "core/lang/canonical.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/core/lang/support.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

std::string form_of(std::string_view language, std::string text) {
  return canonical_text(parsed(language, std::move(text)));
}

/// The form of the statements of a C++ function.
std::string body_form(const std::string& body) {
  return form_of("cpp", "void f() {" + body + "}").substr(std::string_view("void f ( ) ").size());
}

std::string unused_text(std::string_view language, std::string text) {
  const Document document = parsed(language, std::move(text));
  std::string unused;
  for (const CanonicalToken& token : canonical_form(document).tokens) {
    unused += token.unused ? document.text_of(document.tokens[token.origin]) : "";
  }
  return unused;
}

TEST(Canonical, DropsModifiersAndQualifiers) {
  EXPECT_EQ(form_of("java",
                    "package p; public final class A { protected static int n; @Override public int f() throws E { "
                    "return this.n; } }"),
            form_of("java", "class A { int n; int f() { return n; } }"));
  EXPECT_EQ(body_form("std::cout << g();;"), "cout << g ( )");
}

TEST(Canonical, GivesDeclarationsOneForm) {
  const std::string use = "g(&a); b += a; g(b);";
  EXPECT_EQ(body_form("int a, b = 1;" + use), body_form("long b; int a; b = 1;" + use));
  EXPECT_EQ(body_form("int a, b = 1;" + use), body_form("int a = 0, b(1);" + use));
  EXPECT_EQ(body_form("int i = 0; for (i = 1; i < 9; ++i) g(i);"), body_form("for (int i = 1; i < 9; i++) { g(i); }"));
  EXPECT_EQ(body_form("int a[9]; P p(1, 2); g(a, p);"), "int a [ 9 ] P p ( 1 , 2 ) g ( a , p )");
}

TEST(Canonical, KeepsInputAndWritesThroughReferences) {
  EXPECT_EQ(body_form("int x; scanf(\"%d\", &x);"), "scanf ( \"%d\" , & x )");
  EXPECT_EQ(body_form("int x = 0; cin >> x; if (x) g();"), "cin >> x if x g ( )");
  EXPECT_EQ(body_form("bool seen = false; search(seen); if (seen) g();"), "seen = false search ( seen ) if seen g ( )");
  EXPECT_EQ(body_form("int& r = total; r = 5;"), "r = total r = 5");
  EXPECT_EQ(body_form("int* p = q; *p = 1; p[2] = 3;"), "p = q * p = 1 p [ 2 ] = 3");
}

TEST(Canonical, TellsScopesApart) {
  EXPECT_EQ(body_form("int j = 7; for (int j = 0; j < 9; j++) g(j);"), body_form("for (int j = 0; j < 9; j++) g(j);"));
  EXPECT_EQ(form_of("rust", "fn f() { let x = 2 * y; let x = x + x; g(x, x); }"),
            "fn f ( ) x = 2 * y x += x g ( x , x )");
  EXPECT_THAT(form_of("python", "n = 0\ndef f():\n global n\n n = 5\ndef g():\n n = 6\n"),
              testing::EndsWith("n = 5 def g ( ) :"));
}

TEST(Canonical, SeesReadsInMacrosAndFormatStrings) {
  EXPECT_THAT(form_of("c", "#define SHOW() g(n)\nvoid f() { int n = a + 1; SHOW(); }"),
              testing::HasSubstr("n = a + 1"));
  EXPECT_THAT(form_of("rust", "fn f() { let n = a + 1; println!(\"{n}\"); }"), testing::HasSubstr("n = a + 1"));
  EXPECT_THAT(form_of("kotlin", "fun f() {\n val n = a + 1\n println(\"$n\")\n}"), testing::HasSubstr("n = a + 1"));
}

TEST(Canonical, KeepsCodeAfterALabelOrCase) {
  EXPECT_EQ(body_form("switch (a) { case 1: break; case 2: g(); }"), "switch a case 1 : break case 2 : g ( )");
  EXPECT_EQ(body_form("goto out; h(); out: g();"), "goto out out : g ( )");
}

TEST(Canonical, DropsFieldsOnlyIfNoOtherFileCanReadThem) {
  const std::string members = "int open; private int shut; A(int v) { open = v; this.shut = v; }";
  EXPECT_EQ(form_of("java", "class A {" + members + "}"), "class A int open A ( int v ) open = v");
  EXPECT_EQ(form_of("java", "class A {" + members + "void main() {} }"), "class A A ( int v ) void main ( )");
}

TEST(Canonical, InlinesMacrosAndDropsPrototypes) {
  EXPECT_EQ(form_of("c", "#define N 9\nint g(int);\nint main() { return g(N) + N; }"),
            form_of("c", "int main() { return g(9) + 9; }"));
  EXPECT_EQ(form_of("c", "int g(int);"), "int g ( int )");
}

TEST(Canonical, AppliesDeMorgan) {
  EXPECT_EQ(body_form("if (!(a && b < c)) g();"), body_form("if (!a || b >= c) g();"));
  EXPECT_EQ(body_form("if (!(a + b)) g();"), "if ! ( a + b ) g ( )");
}

TEST(Canonical, AnInsertedStatementMovesNoOthers) {
  constexpr int count = 30;
  const auto statements = [](int insert_at) {
    std::string text;
    for (int index = 0; index < count; ++index) {
      text += index == insert_at ? "extra = 1;" : "";
      text += index % 5 == 4 ? fmt::format("g(v{});", index - 1)
                             : fmt::format("v{} = w{};", index, repeated(" + 2", index));
    }
    return text;
  };
  for (int place = 0; place < count; ++place) {
    EXPECT_EQ(replace_all(body_form(statements(place)) + " ", "extra = 1 ", ""), body_form(statements(-1)) + " ");
  }
}

TEST(Canonical, TheOrderDependsOnNoName) {
  EXPECT_EQ(body_form("a = 1 + p; z = q * 2; b = -r;"),
            replace_all(body_form("b = -r; z = q * 2; y = 1 + p;"), "y", "a"));
}

TEST(Canonical, WhatALibraryMayCallIsNotUnused) {
  EXPECT_EQ(unused_text("java",
                        "class T extends Thread { public void run() { go(); } void go() {} static void no() {} } class "
                        "P { public String toString() {} } class U {} class M { void main() { new T(new P()); } }"),
            "voidno()classU");
  EXPECT_EQ(unused_text("python",
                        "class A:\n def __str__(s): pass\n def no(s): pass\n@route\ndef page(): pass\nprint(A())\n"),
            "defno(s):");
  EXPECT_EQ(unused_text("python", "import sys\nsys.setrecursionlimit(9)\ndef f(): pass\n"), "");
}

TEST(Canonical, RewritesHaskell) {
  EXPECT_EQ(form_of("haskell", "module M where\nimport Data.List\nf :: Int -> Bool\nf x = ((g x) > (2))\n"),
            form_of("haskell", "f x = 2 < g x\n"));
  EXPECT_EQ(unused_text("haskell", "used x = x\nspare :: Int\nspare = 2\nmain = print (used 1)\n"), "spare=2");
}

TEST(Canonical, MarksWhereStatementsStart) {
  for (const auto& [language, text] :
       {std::pair("c", "void f() { g(); if (a) h(); }"), std::pair("generic", "void\ng();\nif a\n{h}")}) {
    const Document document = parsed(language, text);
    std::vector<std::string_view> starts;
    for (const CanonicalToken& token : canonical_form(document).tokens) {
      if (token.starts_statement) {
        starts.push_back(document.text_of(document.tokens[token.origin]));
      }
    }
    EXPECT_THAT(starts, testing::ElementsAre("void", "g", "if", "h"));
  }
}

TEST(Canonical, TakesLongRunsAndChains) {
  constexpr std::size_t count = 50'000;
  const Document equal = parsed("c", "int f(int x) {" + repeated("x = x + 1;", count) + "return x; }");
  EXPECT_EQ(std::ranges::count(canonical_form(equal).tokens, spelling_of("+="), &CanonicalToken::spelling), count);

  constexpr int links = 5'000;
  std::string chain = "int f(int v0) {";
  for (int index = 1; index <= links; ++index) {
    chain += fmt::format("int v{} = v{} * 3;", index, index - 1);
  }
  const CanonicalForm read = canonical_form(parsed("c", fmt::format("{} return v{}; }}", chain, links)));
  EXPECT_EQ(std::ranges::count(read.tokens, spelling_of("3"), &CanonicalToken::spelling), links);
  EXPECT_EQ(form_of("c", chain + "return v0; }"), "int f ( int v0 ) return v0");
}

}  // namespace
}  // namespace twinprint::test
