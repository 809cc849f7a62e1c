#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/util/error.hpp"
#include "tests/core/report/sample_report.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;

TEST(Case, NamesNobodyElseInAnyFormat) {
  SampleReport sample = small_class();
  sample.pair(sample.report.findings.front().a, sample.submit("dmitri", "d.c", "int d;"), 0.7);
  sample.report.clusters.front().members.emplace_back("dmitri");
  sample.report.skipped = {{"carol", {"x.c", Skipped::Reason::unreadable, "damaged"}}};
  sample.report.notes = {"The repository of carol cannot be reached."};
  for (const std::string& name : format_names()) {
    const std::string text = sample.written(parse_format(name), {.case_of = {"bob", "alice"}});
    EXPECT_TRUE(text.find("bob") != std::string::npos) << name;
    EXPECT_TRUE(text.find("carol") == std::string::npos && text.find("dmitri") == std::string::npos) << name;
  }
  EXPECT_EQ(narrow_to_case(sample.report, {"alice", "bob"}).findings.at(0).a.nearest_unflagged->score, 0.25);
  EXPECT_EQ(narrow_to_case(sample.report, {"bob"}).findings.size(), 2U);
}

TEST(Case, ReachesAPairThatTheReportLeavesOut) {
  const PairLookup compare = [](std::string_view a, std::string_view b) {
    return Finding{.a = {.name = std::string(a)}, .b = {.name = std::string(b)}, .score = 0.25};
  };
  const Report narrowed = narrow_to_case(small_class().report, {"carol", "alice"}, compare);
  ASSERT_EQ(narrowed.findings.size(), 1U);
  EXPECT_EQ(narrowed.findings[0].b.name, "carol");
  EXPECT_EQ(narrowed.flagged_pairs, 0U);
}

TEST(Case, SaysWhyThereIsNone) {
  const auto narrowing = [](const std::vector<std::string>& names) {
    return [names] { narrow_to_case(small_class().report, names); };
  };
  EXPECT_THAT(narrowing({"alice", "bbo"}), testing::ThrowsMessage<Error>(HasSubstr("no submission \"bbo\"")));
  EXPECT_THAT(narrowing({"Ali"}), testing::ThrowsMessage<Error>(testing::EndsWith("such as \"alice\"")));
  EXPECT_THAT(narrowing({"carol"}), testing::ThrowsMessage<Error>(HasSubstr("in no flagged pair")));
  EXPECT_THAT(narrowing({"bob", "carol"}), testing::ThrowsMessage<Error>(HasSubstr("no pair among bob, carol")));
}

}  // namespace
}  // namespace twinprint::test
