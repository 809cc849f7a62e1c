#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/report/name_filter.hpp"
#include "tests/core/report/sample_report.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;

std::string with_name_hidden(std::string_view name, std::string_view text) {
  NameFilter filter;
  filter.add(words_of_name(name), "X");
  return filter.apply(text);
}

TEST(NameFilter, FindsANameHoweverItIsWritten) {
  EXPECT_EQ(with_name_hidden("ana-lee", "Ana Lee, ANA_LEE, analee, AnaLeeSolver, lee2"), "X, X, X, XSolver, X2");
  EXPECT_EQ(with_name_hidden("Élodie", "par ÉLODIE"), "par X");
  EXPECT_EQ(with_name_hidden("王小明", "作者王小明写"), "作者X写");
  EXPECT_EQ(with_name_hidden("k2041234", "id 2041234"), "id X");
}

TEST(NameFilter, LeavesOtherWordsAndLinesAlone) {
  EXPECT_EQ(with_name_hidden("ana-lee", "banana analysis sleep"), "banana analysis sleep");
  EXPECT_EQ(with_name_hidden("100", "up to 100"), "up to 100");
  EXPECT_EQ(with_name_hidden("ana-lee", "Ana\nLee"), "X\nX");
}

TEST(NameFilter, HidesSignatures) {
  EXPECT_EQ(without_signatures("/**\n * Sorts.\n * @author Some One (k12)\n */"),
            "/**\n * Sorts.\n * @author [name]\n */");
  EXPECT_EQ(without_signatures("/* Name: Some One */"), "/* Name: [name] */");
  EXPECT_EQ(without_signatures("// Created by Some One on 3/1"), "// Created by [name]");
  EXPECT_EQ(without_signatures("# ask some.one@example.org first"), "# ask [name] first");
  EXPECT_EQ(without_signatures("// the file name: see above"), "// the file name: see above");
}

TEST(Anonymise, HidesNamesInEveryFormat) {
  SampleReport sample;
  const std::string code = "int zelda_sum(int max) { // Zelda Quux and yorick\n  return puts(\"zelda\") + max;\n}\n";
  FindingSide zelda = sample.submit("hw1-zelda", "zelda/ZeldaSum.c", code);
  zelda.origin.ref = "refs/heads/zelda-fix";
  zelda.timeline = {{zelda.origin, 1}};
  zelda.nearest_unflagged = Neighbour{.name = "hw1-max"};
  Finding& finding = sample.pair(zelda, sample.submit("hw1-yorick", "hw1.c", "int yorick;\n"), 0.9);
  sample.submit("hw1-max", "a.c", "int m;");
  finding.review.note = "Spoke to Yorick.";
  finding.rare_texts = {{.text = "by zelda"}};
  sample.report.clusters = {{.members = {"hw1-yorick", "hw1-zelda"}}};
  sample.report.groups = {{.fragments = {{"hw1-zelda", finding.matches[0].a}, {"hw1-zelda", finding.matches[0].a}}}};
  sample.report.skipped = {{"hw1-zelda", {"zelda.zip", Skipped::Reason::unreadable, "zelda.zip is damaged"}}};
  sample.report.notes = {"hw1-yorick was fetched late."};
  const auto roster = [](std::string_view name) {
    return std::vector<std::string>(name == "hw1-zelda" ? 1 : 0, "Zelda Quux");
  };
  const WriteOptions options{.anonymise = true, .people_of = roster, .within = true};
  for (const std::string& name : format_names()) {
    const std::string text = sample.written(parse_format(name), options);
    for (const char* secret : {"elda", "orick", "Quux", "hw1-max"}) {
      EXPECT_TRUE(text.find(secret) == std::string::npos) << secret << " is in " << name;
    }
    EXPECT_TRUE(text.find("student-1") != std::string::npos) << name;
  }
  const std::string listing = sample.written(Format::listing, options);
  EXPECT_THAT(listing, HasSubstr("_sum(int max) {"));
  EXPECT_THAT(listing, HasSubstr(" ~ hw1.c:1-1"));
}

TEST(Anonymise, HidesANameInTheIdentifiersOfAFileThatAnEarlierPairShows) {
  SampleReport sample;
  const FindingSide yorick = sample.submit("yorick", "y.c", "int zelda_sum;\n");
  sample.pair(sample.submit("wanda", "w.c", "int w;\n"), yorick, 0.9);
  sample.pair(yorick, sample.submit("zelda", "z.c", "int z;\n"), 0.8);
  EXPECT_THAT(sample.written(Format::listing, {.anonymise = true}),
              testing::AllOf(HasSubstr("int student-3_sum;"), testing::Not(HasSubstr("zelda"))));
}

TEST(Anonymise, HidesAddressesInStringsAndNotes) {
  SampleReport sample;
  const std::string code = "int f() { return ask(\"Name: \", \"zq7@example.org\"); }\n";
  sample.pair(sample.submit("s1", "a.c", code), sample.submit("s2", "b.c", code), 1).review.note = "To zq7@example.org";
  const std::string listing = sample.written(Format::listing, {.anonymise = true});
  EXPECT_THAT(listing, testing::Not(HasSubstr("zq7")));
  EXPECT_THAT(listing, HasSubstr("ask(\"Name: \", \"[name]\")"));
}

TEST(Anonymise, HidesAShortNameInItsOwnPaths) {
  SampleReport sample;
  sample.pair(sample.submit("s1.c", "s1.c", "int a;"), sample.submit("s2", "s2/main.c", "int b;"), 1);
  EXPECT_THAT(sample.written(Format::table, {.anonymise = true}),
              testing::ContainsRegex("student-[12].c:1-1 ~ student-[12]/main.c:1-1"));
}

TEST(Anonymise, GivesACaseTheAliasesOfTheReport) {
  SampleReport sample = small_class();
  sample.pair(sample.submit("dmitri", "d.c", "int d;"), sample.submit("erin", "e.c", "int e;"), 0.7);
  const std::string of_case = sample.written(Format::csv, {.anonymise = true, .case_of = {"dmitri", "erin"}});
  EXPECT_THAT(sample.written(Format::csv, {.anonymise = true}), testing::EndsWith(of_case.substr(of_case.find('\n'))));
}

}  // namespace
}  // namespace twinprint::test
