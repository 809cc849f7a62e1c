#include <set>

#include <boost/json/parse.hpp>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/core/report/sample_report.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

TEST(Formats, NamesGoBothWays) {
  for (const std::string& name : format_names()) {
    EXPECT_EQ(name_of(parse_format(name)), name);
  }
  EXPECT_THAT([] { parse_format("xml"); }, testing::ThrowsMessage<Error>(HasSubstr("table, csv, json")));
}

TEST(Formats, AScoreNeverRoundsUpToTheThreshold) {
  EXPECT_EQ(score_text(0.5999), "0.59");
  EXPECT_EQ(score_text(0.29), "0.29");
  EXPECT_EQ(score_text(1), "1.00");
}

TEST(Csv, HasOneRowAPair) {
  EXPECT_EQ(small_class().written(Format::csv),
            "a,b,score,flagged,detector,review\n"
            "alice,bob,0.875000,1,auto,open\n");
}

TEST(Table, ShowsPairsAndWhereTheyMatch) {
  EXPECT_THAT(small_class().written(Format::table),
              StartsWith("hw1: 3 submissions, 1 pair flagged as similar (score 0.60 or more).\n\n"
                         "Score  Flag  A      B    Of A  Of B\n"
                         "0.87   yes   alice  bob   75%   75%  renamed, alice pushed it first\n"
                         "               sum.c:1-3 ~ src/add.c:2-4  (renamed, 3 lines, nobody else has it)\n"));
}

TEST(Formats, GiveNoShareWhereOnlyTheScoreIsKnown) {
  SampleReport sample = small_class();
  sample.report.findings.front().explained = false;
  EXPECT_THAT(sample.written(Format::table), Not(HasSubstr("%")));
  EXPECT_THAT(sample.written(Format::markdown), Not(HasSubstr("%")));
  EXPECT_THAT(sample.written(Format::json), HasSubstr("\"share\":null"));
}

TEST(Table, SaysPlainlyThatNothingIsFlagged) {
  SampleReport sample;
  sample.submit("alice", "a.c", "int a;");
  sample.report.notes = {"This task is too small to judge."};
  EXPECT_EQ(sample.written(Format::table),
            "hw1: 1 submission. No pair is flagged (the threshold is 0.60).\nNote: This task is too small to judge.\n");
}

TEST(Table, ShowsClustersSkippedFilesAndWhatItLeavesOut) {
  SampleReport sample = small_class();
  sample.report.flagged_pairs = 3;
  sample.report.clusters.front().members.emplace_back("carol");
  sample.report.skipped = {{"bob", {"big.c", Skipped::Reason::over_limit, "too large"}},
                           {"bob", {"logo.png", Skipped::Reason::not_source, "an image"}}};
  const std::string table = sample.written(Format::table);
  EXPECT_THAT(table, HasSubstr("Not listed: 2 flagged pairs."));
  EXPECT_THAT(table, HasSubstr("3 submissions, best score 0.87: alice, bob, carol\n"));
  EXPECT_THAT(table, HasSubstr("bob/big.c: too large\n  In all: 1 not source, 1 over limit."));
}

TEST(Table, HasColourOnlyWhenAsked) {
  EXPECT_THAT(small_class().written(Format::table), Not(HasSubstr("\x1b")));
  EXPECT_THAT(small_class().written(Format::table, {.terminal = {.colour = true}}), HasSubstr("\x1b[1m"));
}

TEST(Formats, ShowClonesWithinASubmissionWhenAsked) {
  SampleReport sample;
  const Region first = sample.whole_file(sample.submit("alice", "a.c", "int a;\nint b;"));
  Region second = first;
  second.path = "copy.c";
  sample.report.groups = {{.tokens = 6, .lines = 2, .fragments = {{"alice", first}, {"alice", second}}}};
  for (const Format format : {Format::table, Format::listing, Format::markdown, Format::github, Format::sarif}) {
    EXPECT_THAT(sample.written(format, {.within = true}), HasSubstr("alice/copy.c:1-2")) << name_of(format);
    EXPECT_THAT(sample.written(format), Not(HasSubstr("copy.c"))) << name_of(format);
  }
}

TEST(Json, HoldsTheWholeFinding) {
  SampleReport sample = small_class();
  sample.report.findings.front().metrics = {{"longest_fragment", 17}};
  sample.report.findings.front().b.origin = {.push = 7, .received = Timestamp(), .fate = Fate::refused};
  const std::string text = sample.written(Format::json);
  const boost::json::value json = boost::json::parse(text);
  EXPECT_THAT(text, HasSubstr("\"score\":0.875,"));
  EXPECT_EQ(json.at_pointer("/format_version"), 1);
  EXPECT_EQ(json.at_pointer("/settings/detectors/0/name"), "auto");
  EXPECT_EQ(json.at_pointer("/submissions/2/name"), "carol");
  EXPECT_EQ(json.at_pointer("/clusters/0/members/1"), "bob");
  EXPECT_EQ(json.at_pointer("/findings/0/metrics/longest_fragment"), 17);
  EXPECT_EQ(json.at_pointer("/findings/0/a/nearest_unflagged/name"), "carol");
  EXPECT_EQ(json.at_pointer("/findings/0/b/origin/received"), "1970-01-01T00:00:00Z");
  EXPECT_EQ(json.at_pointer("/findings/0/b/origin/fate"), "refused");
  EXPECT_EQ(json.at_pointer("/findings/0/matches/0/first_on_server"), "a");
  EXPECT_EQ(json.at_pointer("/findings/0/matches/0/b"),
            boost::json::parse(
                R"({"path":"src/add.c","first":{"line":2,"column":1},"last":{"line":4,"column":1},"lines":3})"));
}

/// The keys at any depth, but for those that a detector chooses.
void gather_keys(const boost::json::value& value, std::set<std::string>& keys) {
  if (const boost::json::array* items = value.if_array()) {
    std::ranges::for_each(*items, [&](const boost::json::value& item) { gather_keys(item, keys); });
  } else if (const boost::json::object* object = value.if_object()) {
    for (const auto& member : *object) {
      keys.emplace(member.key());
      if (member.key() != "parameters" && member.key() != "metrics") {
        gather_keys(member.value(), keys);
      }
    }
  }
}

TEST(Formats, AndEveryJsonFieldAreInTheManual) {
  SampleReport sample = small_class();
  Finding& finding = sample.report.findings.front();
  finding.a.timeline.emplace_back();
  finding.a.set_aside.push_back({.region = {.first = {.cell = 1}}});
  finding.rare_texts.emplace_back();
  finding.a.typical.emplace();
  finding.matches.front().holders.emplace_back();
  sample.report.starters.emplace_back();
  sample.report.groups = {{.fragments = {{}}}};
  sample.report.skipped.emplace_back();
  sample.report.widespread_files = {{.holders = {{}}}};
  sample.report.borrowed_matches.emplace_back();
  sample.report.allowed_code.emplace_back();
  std::set<std::string> names;
  gather_keys(boost::json::parse(sample.written(Format::json)), names);
  ASSERT_THAT(names, testing::IsSupersetOf({"cell", "fragments", "kind", "message"}));
  std::ranges::copy(format_names(), std::inserter(names, names.end()));

  const std::string manual = read_file(source_path("docs/output.md"));
  for (const std::string& name : names) {
    EXPECT_TRUE(manual.find('`' + name + '`') != std::string::npos) << name;
  }
}

TEST(Listing, PutsTheTwoSidesNextToEachOther) {
  EXPECT_THAT(small_class().written(Format::listing, {.terminal = {.width = 55}}),
              HasSubstr("    1 int sum(int a, int b |     2 int add(int x, int y\n"
                        "    . ) {                  |     . ) {\n"
                        "    2     return a + b;    |     3   return x + y;\n"));
}

TEST(Listing, KeepsTheSidesInStepWhenTheLayoutDiffers) {
  SampleReport sample;
  sample.pair(sample.submit("a", "a.c", "int f() {\nreturn 1;\n}\n"),
              sample.submit("b", "b.c", "int g()\n{\n// two\nreturn 2;\n}\n"), 1);
  EXPECT_THAT(sample.written(Format::listing, {.terminal = {.width = 55}}),
              testing::EndsWith("    1 int f() {            |     1 int g()\n"
                                "    .                      |     2 {\n"
                                "    .                      |     3 // two\n"
                                "    2 return 1;            |     4 return 2;\n"
                                "    3 }                    |     5 }\n"));
}

TEST(Listing, GivesWideCharactersTwoColumns) {
  SampleReport sample;
  sample.pair(sample.submit("a", "a.c", "int a; // 合計\n"), sample.submit("b", "b.c", "int b;\n"), 1);
  EXPECT_THAT(sample.written(Format::listing, {.terminal = {.width = 55}}), HasSubstr("int a; // 合計       |     1"));
}

TEST(WorkflowCommands, MarkBothSidesAndStayWithinTheLimit) {
  SampleReport sample = small_class();
  EXPECT_THAT(
      sample.written(Format::github),
      HasSubstr("::warning file=bob/src/add.c,line=2,endLine=4,title=Similar code::Similar to alice/sum.c:1-3"));
  auto& matches = sample.report.findings.front().matches;
  matches.resize(30, Match(matches.front()));
  const std::string text = sample.written(Format::github);
  EXPECT_EQ(std::ranges::count(text, '\n'), 11);
  EXPECT_THAT(text, HasSubstr("Only the first places are marked"));
}

TEST(CodeQuality, HasRelativePathsAndFingerprintsThatSurviveAMove) {
  SampleReport sample = small_class();
  auto& matches = sample.report.findings.front().matches;
  matches.push_back(Match(matches.front()));
  const WriteOptions options{
      .locate = [](std::string_view, std::string_view path) { return "./" + std::string(path); }};
  const boost::json::value before = boost::json::parse(sample.written(Format::codequality, options));
  EXPECT_EQ(before.at_pointer("/1/location"),
            boost::json::parse(R"({"path":"src/add.c","lines":{"begin":2,"end":4}})"));
  EXPECT_NE(before.at_pointer("/0/fingerprint"), before.at_pointer("/2/fingerprint"));
  ++matches.front().a.first.line;
  EXPECT_EQ(boost::json::parse(sample.written(Format::codequality, options)).at_pointer("/0/fingerprint"),
            before.at_pointer("/0/fingerprint"));
}

TEST(CodeQuality, LeavesOutADismissedPair) {
  SampleReport sample = small_class();
  sample.report.findings.front().review.state = Review::State::dismissed;
  EXPECT_EQ(sample.written(Format::codequality), "[]\n");
}

TEST(Markdown, HasATableOfPairs) {
  EXPECT_THAT(small_class().written(Format::markdown),
              HasSubstr("| 0.87 | yes | `alice` | `bob` | 75% | 75% | `sum.c:1-3` and `src/add.c:2-4` | renamed, "));
}

TEST(Html, CountsALineOnceAndCountsTheHoldersOfTheStrongestMatch) {
  SampleReport sample = small_class();
  auto& matches = sample.report.findings.front().matches;
  matches.push_back(Match(matches.front()));
  matches.back().a.first.line = 3;
  matches.back().tokens *= 2;
  matches.back().other_holders = 3;
  matches.back().holders_of_most = 1;
  EXPECT_TRUE(sample.written(Format::html).find(R"("lines":5,"others":4,)") != std::string::npos);
}

TEST(Html, StaysUnderTwentyMegabytesAndKeepsTheBestPairs) {
  SampleReport sample;
  const std::string comment = "/*" + std::string(1'500'000, 'x') + "*/";
  for (int i = 0; i < 14; i += 2) {
    const auto submit = [&](int n) {
      return sample.submit("s" + std::to_string(n), "a.c", "int a" + std::to_string(n) + ";" + comment);
    };
    sample.pair(submit(i), submit(i + 1), 1);
  }
  sample.report.skipped.resize(2'000, {"s0", {std::string(1'000, 'p'), Skipped::Reason::excluded, "by a pattern"}});
  const std::string html = sample.written(Format::html);
  EXPECT_LT(html.size(), 20'000'000U);
  EXPECT_TRUE(html.find(R"("pairs":[["s0","s1"],["s2","s3"],["s4","s5"],["s6","s7"],["s8","s9"]]})") !=
              std::string::npos);
  EXPECT_TRUE(html.find(R"("too_small":0,"skipped":)") != std::string::npos);
  EXPECT_TRUE(html.find(R"("too_small":0,"skipped":0)") == std::string::npos);
}

}  // namespace
}  // namespace twinprint::test
