#include "core/lang/languages.hpp"

#include <gmock/gmock.h>

#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {
namespace {

Neighbours among(const std::vector<std::string>& paths) {
  Neighbours neighbours;
  for (const std::string& path : paths) {
    neighbours.add(path);
  }
  return neighbours;
}

TEST(Languages, ExtensionsCountInAnyCaseAndBeforeTxt) {
  EXPECT_EQ(choose_language("src/Main.JAVA", ""), "java");
  EXPECT_EQ(choose_language("Main.java.txt", ""), "java");
  EXPECT_EQ(choose_language("a.b/x.cc", ""), "cpp");
  EXPECT_EQ(choose_language("work.ipynb", "x = 1"), "python");
  for (const char* path : {"notes.txt", "README.md", "data.json", "a.java/logo.png", ".gitignore"}) {
    EXPECT_FALSE(could_be_source(path)) << path;
    EXPECT_EQ(choose_language(path, "int x;"), std::nullopt) << path;
  }
}

TEST(Languages, AHeaderGoesByItsContentAndNeighbours) {
  const std::string plain = "/* class A : std::b */ struct s { int class; char *new; };";
  EXPECT_EQ(choose_language("a.h", plain), "c");
  EXPECT_EQ(choose_language("a.h", plain, among({"a.h", "src/a.cpp"})), "cpp");
  EXPECT_EQ(choose_language("a.h", plain, among({"a.c", "test.cpp"})), "c");
  EXPECT_EQ(choose_language("a.h", "class A {};", among({"a.c"})), "cpp");
  EXPECT_TRUE(language_needs_text("a.H"));
  EXPECT_FALSE(language_needs_text("a.c"));
}

TEST(Languages, CapitalCGoesByItsContent) {
  EXPECT_EQ(choose_language("MAIN.C", "int main(void) { return 0; }"), "c");
  EXPECT_EQ(choose_language("main.C", "int main() { std::cout << 1; }"), "cpp");
}

TEST(Languages, AScriptGoesByItsFirstLine) {
  EXPECT_TRUE(could_be_source("bin/run"));
  EXPECT_EQ(choose_language("run", "#!/usr/bin/env -S python3.12 -u\n"), "python");
  EXPECT_EQ(choose_language("run", "#! /bin/bash"), "shell");
  EXPECT_EQ(choose_language("run", "#!/usr/bin/perl -w\n"), "perl");
  EXPECT_EQ(choose_language("run", "#!/usr/bin/awk -f\n"), "generic");
  EXPECT_EQ(choose_language("LICENSE", "Permission is granted"), std::nullopt);
}

TEST(Languages, AnAskedLanguageTakesWhatCouldHoldIt) {
  for (const char* path : {"A.java", "answer.txt", "answer", "answer.v2"}) {
    EXPECT_EQ(choose_language(path, "", {}, "java"), "java") << path;
  }
  for (const char* path : {"build.py", "pom.xml", "README.md", ".classpath"}) {
    EXPECT_FALSE(could_be_source(path, "java")) << path;
  }
  EXPECT_EQ(choose_language("a.c", "", {}, "cpp"), "cpp");
  EXPECT_EQ(choose_language("a.sml", "", {}, "ocaml"), "ocaml");
  EXPECT_EQ(choose_language("App.vue", "", {}, "javascript"), "html");
  EXPECT_EQ(choose_language("a.html", "", {}, "java"), std::nullopt);
  EXPECT_EQ(choose_language("essay.html", "", {}, "text"), "text");
  EXPECT_EQ(choose_language("essay.md", "", {}, "text"), "text");
  EXPECT_EQ(choose_language("a.py", "", {}, "text"), std::nullopt);
}

TEST(Languages, ChecksWhatTheUserTyped) {
  EXPECT_EQ(checked_language("C++"), "cpp");
  EXPECT_EQ(checked_language("Java"), "java");
  EXPECT_THAT([] { checked_language("jaba"); }, testing::ThrowsMessage<Error>(testing::HasSubstr("java, python")));
}

TEST(Languages, TheManualListsEveryOne) {
  const std::string manual = read_file(source_path("docs/languages.md"));
  for (const LanguageInfo& language : languages()) {
    EXPECT_THAT(manual, testing::HasSubstr("`" + std::string(language.name) + "`"));
  }
}

TEST(Languages, AskingForOneKeepsTheFilesThatItWasReleasedWith) {
  for (const char* path : {"a.ml", "a.mli", "a.fs"}) {
    EXPECT_EQ(choose_language(path, "", {}, asked_language("f#")), "sml") << path;
  }
  for (const char* path : {"a.conf", "a.config", "a.map", "a.jsonl"}) {
    EXPECT_EQ(choose_language(path, "", {}, "generic"), "generic") << path;
    EXPECT_FALSE(could_be_source(path)) << path;
  }
  EXPECT_FALSE(could_be_source("a.json", "generic"));
}

}  // namespace
}  // namespace twinprint::test
