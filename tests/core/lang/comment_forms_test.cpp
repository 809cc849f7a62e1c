#include <gmock/gmock.h>

#include "core/lang/language.hpp"
#include "core/lang/languages.hpp"
#include "tests/core/lang/support.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

struct CodeAndTokens {
  const char* language;
  std::string text;
  const char* tokens;
};

void expect_tokens(const std::vector<CodeAndTokens>& cases) {
  for (const CodeAndTokens& one : cases) {
    const Document document = parsed(one.language, one.text);
    std::string joined;
    for (const std::string& token : texts_of(document, document.tokens)) {
      joined += (joined.empty() ? "" : " ") + token;
    }
    EXPECT_EQ(joined, one.tokens) << one.language << ": " << one.text;
    for (std::size_t size = 0; size < one.text.size(); ++size) {
      expect_well_formed(parsed(one.language, one.text.substr(0, size)));
    }
  }
}

TEST(CommentForms, AreAllSeenThrough) {
  const std::string card = "      a = b" + std::string(61, ' ') + "SUM00010\n";
  expect_tokens({
      {"assembly", "* one\na ! two\nCOMMENT ^ three\nfour ^ five\n%comment\nsix\n%endcomment\nb", "a b"},
      {"sql", "a # one\n#two\nREM three\n/* four /* five */ six */ b #seven", "a b"},
      {"sql", "/* one /* two */ a /* three */ b", "a b"},
      {"matlab", "a\n %{\none\n%{\ntwo\n%}\nthree\n%}\n#{\nfour\n#}\nb %{ five\nc", "a b c"},
      {"lisp", "a #| one #| two |# |# #;(three \")\" [four]) #_five b\n(comment (six))\n(c #;seven)", "a b ( c )"},
      {"perl", "a;#one\n=head1 two\n\nthree\n=cut\nb{#four\n__END__\nfive", "a ; b {"},
      {"powershell", "a <# one\ntwo #> b # three", "a b"},
      {"vb", "a ' one\nREM two\nb _\n c : rem three", "a b c :"},
      {"fortran77", "C one\nc two\n* three\n      a\n     $ + b ! four\n" + card, "a + b a = b"},
      {"cobol", "000100* one\n      / two\n000200 a *> three\n", "a"},
      {"sas", "* one\ntwo; a; %* three; b * c;", "a ; b * c ;"},
      {"elixir", "@doc \"\"\"\none\n\"\"\"\na # two\n@moduledoc \"three\"\nb", "a b"},
      {"nim", "a #[ one #[ two ]# ]# b ##[ three\n]## c", "a b c"},
      {"dart", "a /* one /* two */ */ b", "a b"},
      {"tcl", "# one\na #b ;# two", "a # b ;"},
  });
}

TEST(CommentForms, LeaveCodeThatLooksLikeThem) {
  expect_tokens({
      {"assembly", "stp a, [b]!\ncomment: c", "stp a , [ b ] ! comment : c"},
      {"sql", "emp# FROM #t WHERE #t.a #> \"b # c\"", "emp # FROM # t WHERE # t . a # > \"b # c\""},
      {"lisp", "#\\; a \"b\n; c\" #\\\" d", "#\\; a \"b\n; c\" #\\\" d"},
      {"perl", "$#a // s#b#c# d", "$# a / / s#b#c# d"},
      {"erlang", "$% a $\" b % c", "$% a $\" b"},
      {"prolog", "0'% a", "0'% a"},
      {"ada", "a'Length '-' '\"' b -- c", "a ' Length '-' '\"' b"},
      {"lex", "\\/* [/*] a", "\\/ * [/*] a"},
      {"fortran", "call a\ncontains", "call a contains"},
      {"hdl", "@sum\nD;JGT // a", "@ sum D ; JGT"},
  });
}

TEST(CommentForms, TakeLinearTimeWhenTheyNeverClose) {
  for (const std::string& language : source_languages()) {
    for (const char* piece : {"/* /* */ ", "#;", "%{\n", "[", "s#", "\"\"\"a", "#a "}) {
      if (!language_named(language).has_grammar()) {
        const Document document = parsed(language, repeated(piece, 30'000));
        EXPECT_GT(document.tokens.size() + document.comments.size(), 0) << language << ": " << piece;
      }
    }
  }
}

TEST(SharedExtensions, GoByContent) {
  EXPECT_EQ(choose_language("a.pl", sample_of("prolog")), "prolog");
  EXPECT_EQ(choose_language("a.pl", "% Costs in $US\nlikes(ann, tea).\n"), "prolog");
  EXPECT_EQ(choose_language("a.pl", "# Sums up (twice).\nmy %h = ();\nprint $h{a} ? 1 :-1;\n"), "perl");
  EXPECT_EQ(choose_language("a.pro", sample_of("prolog")), "prolog");
  EXPECT_EQ(choose_language("a.pro", "QT += core\nSOURCES += main.cpp\n"), std::nullopt);
  EXPECT_EQ(choose_language("a.m", "#import <Foundation/Foundation.h>\n"), "objc");
  EXPECT_EQ(choose_language("a.v", sample_of("coq")), "coq");
  EXPECT_EQ(choose_language("a.asm", "@R0\nD=M\n@R1\nM=D\n"), "hdl");
  EXPECT_EQ(choose_language("a.l", "(defun a () 1)\n"), "lisp");
  EXPECT_EQ(choose_language("a.f", "program a\ncall b\nend\n"), "fortran");
}

TEST(SharedExtensions, GoToTheLanguageThatIsAskedFor) {
  EXPECT_EQ(choose_language("a.pl", "", {}, "prolog"), "prolog");
  EXPECT_EQ(choose_language("a.f", sample_of("fortran77"), {}, "fortran"), "fortran77");
  EXPECT_FALSE(could_be_source("a.pl", "java"));
}

}  // namespace
}  // namespace twinprint::test
