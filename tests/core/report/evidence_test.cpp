#include <boost/json/parse.hpp>
#include <gmock/gmock.h>

#include "core/report/wording.hpp"
#include "core/util/time_zone.hpp"
#include "tests/core/report/sample_report.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// 2026-03-01 23:30 UTC.
constexpr Timestamp k_late_evening{std::chrono::seconds(1'772'407'800)};

/// Carol is named wherever a third party can be.
SampleReport class_with_third_parties() {
  SampleReport sample = small_class();
  sample.report.submissions.push_back({.name = "archive:zo", .standing = Standing::archive});
  sample.report.made = k_late_evening;
  sample.report.starters = {{"from-carol", 2}};
  sample.report.archives = {{"2025", 30}, {"zo", 1}};
  Finding& finding = sample.report.findings.front();
  finding.a.typical = Neighbour{.name = "carol", .score = 0.125};
  finding.rare_texts = {{.text = "// odd", .other_holders = 1, .holders = {{"carol"}}}};
  finding.identical_files = {{"alice.c", "bob.c"}};
  Match& match = finding.matches.front();
  match.other_holders = match.holders_as_spelled = 1;
  match.holders = {{"carol"}};
  return sample;
}

TEST(Wording, SaysOfAMatchNoMoreThanWasFound) {
  EXPECT_EQ(holders_text({}), "nobody else has it");
  EXPECT_EQ(holders_text({.type = CloneType::gapped}), "nobody else has either side");
  EXPECT_EQ(holders_text({.holders_of_most = 1}), "1 other has most of it, none all of it");
  EXPECT_EQ(holders_text({.other_holders = 15}), "15 others have it up to renaming, none as spelled");
  EXPECT_EQ(holders_text({.other_holders = 3, .holders_as_spelled = 2, .holders_of_most = 4}),
            "3 others have it up to renaming, 2 of them as spelled; 4 more have most of it");
  EXPECT_EQ(holders_text({.other_holders = 2, .holders_as_spelled = 2}), "2 others have it as spelled");
  EXPECT_EQ(match_text({.a = {.lines = 3}, .b = {.lines = 5}, .weak = true}),
            "may be chance, 3 and 5 lines, nobody else has it");
  EXPECT_EQ(share_text({.explained = true}, {.share = 0.999}), "99%");
}

TEST(Evidence, NamesTheOthersForStaff) {
  const SampleReport sample = class_with_third_parties();
  EXPECT_THAT(sample.written(Format::listing), HasSubstr("\n  As spelled: carol\n"));
  EXPECT_THAT(sample.written(Format::json), HasSubstr(R"("holders":[{"name":"carol","likeness":"as_spelled"}])"));
}

TEST(Evidence, NamesNoThirdPartyInACaseOrWhenAnonymised) {
  const SampleReport sample = class_with_third_parties();
  for (const std::string& name : format_names()) {
    const std::string of_case = sample.written(parse_format(name), {.case_of = {"alice", "bob"}});
    const std::string hidden = sample.written(parse_format(name), {.anonymise = true});
    for (const char* secret : {"carol", "\"zo\"", " zo "}) {
      EXPECT_TRUE(of_case.find(secret) == std::string::npos && hidden.find(secret) == std::string::npos) << name;
    }
    EXPECT_TRUE(hidden.find("alice") == std::string::npos && hidden.find("bob") == std::string::npos) << name;
  }
  EXPECT_THAT(
      sample.written(Format::table, {.case_of = {"alice", "bob"}}),
      testing::AllOf(HasSubstr("1 other has it"), HasSubstr("2025 (30 submissions), name withheld (1 submission)")));
}

TEST(Evidence, SaysIdenticalInEveryFormatThatDescribesAPair) {
  SampleReport sample = small_class();
  for (const Format format : {Format::table, Format::listing, Format::markdown, Format::sarif, Format::github}) {
    sample.report.findings.front().identical = false;
    EXPECT_THAT(sample.written(format), Not(HasSubstr("identical"))) << name_of(format);
    sample.report.findings.front().identical = true;
    EXPECT_THAT(sample.written(format), HasSubstr("identical")) << name_of(format);
  }
}

TEST(Evidence, LeadsWithTheStrongestMatchButJsonKeepsItsOrder) {
  SampleReport sample = small_class();
  auto& matches = sample.report.findings.front().matches;
  matches.push_back(Match(matches.front()));
  matches.back().a.path = "strong.c";
  matches.back().tokens *= 2;
  for (const Format format : {Format::table, Format::listing, Format::markdown, Format::sarif, Format::github}) {
    const std::string text = sample.written(format);
    EXPECT_LT(text.find("strong.c"), text.find("sum.c")) << name_of(format);
  }
  const boost::json::value json = boost::json::parse(sample.written(Format::json));
  EXPECT_EQ(json.at_pointer("/findings/0/matches/1/a/path"), "strong.c");
  EXPECT_EQ(json.at_pointer("/findings/0/strongest_first"), boost::json::parse("[1,0]"));
}

TEST(Evidence, SaysWhyAPairIsNotFlagged) {
  SampleReport sample = small_class();
  Finding& finding = sample.report.findings.front();
  finding.flagged = false;
  finding.threshold = 0.9;
  EXPECT_THAT(sample.written(Format::listing), HasSubstr("its score of 0.87 is below the threshold of 0.9."));
  finding.b.too_small = true;
  EXPECT_THAT(sample.written(Format::listing), HasSubstr("as bob has too little code of its own"));
  EXPECT_THAT(sample.written(Format::table), HasSubstr("too small to flag"));
  EXPECT_THAT(sample.written(Format::json), HasSubstr(R"("why_unflagged":"too_small")"));
  finding.review.state = Review::State::dismissed;
  EXPECT_THAT(sample.written(Format::listing), HasSubstr("as staff dismissed this pair"));
}

TEST(Evidence, IsDatedInTheCoursesZoneAndNamesItsReferences) {
  SampleReport sample = class_with_third_parties();
  sample.report.time_zone = "Asia/Kolkata";
  sample.report.findings.front().a.origin.received = k_late_evening;
  for (const Format format : {Format::table, Format::listing, Format::json, Format::sarif, Format::github}) {
    EXPECT_THAT(sample.written(format),
                testing::AllOf(HasSubstr("2026-03-02"), HasSubstr("from-carol"), HasSubstr("2025")))
        << name_of(format);
  }
  EXPECT_THAT(sample.written(Format::markdown), HasSubstr("Starter code"));
  EXPECT_THAT(sample.written(Format::listing), HasSubstr("received 2026-03-02T05:00:00+05:30 (Asia/Kolkata)"));
  EXPECT_EQ(format_time_in(k_late_evening, "America/St_Johns"), "2026-03-01T20:00:00-03:30 (America/St_Johns)");
  EXPECT_EQ(format_time_in(k_late_evening + std::chrono::days(100), "Europe/Berlin"),
            "2026-06-10T01:30:00+02:00 (Europe/Berlin)");
}

}  // namespace
}  // namespace twinprint::test
