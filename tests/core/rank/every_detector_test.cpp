#include <algorithm>
#include <random>

#include <gmock/gmock.h>

#include "core/detect/catalog.hpp"
#include "core/util/error.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {

class EveryDetector : public testing::TestWithParam<std::string> {
 protected:
  static Settings settings() { return {.detectors = {{.name = GetParam()}}, .candidates = 3}; }
};

TEST_P(EveryDetector, RanksACopyFirstAndLocatesItOnBothSides) {
  Classroom room(settings());
  room.add_honest(6);
  room.hand_in("s1", made_program({1, 2}));
  room.hand_in({.name = "s2"}, {{"src/x.c", "\n\n\n" + made_program({1, 2})}});
  const Report report = room.cohort().report({.min_score = 0, .top = 1});
  ASSERT_EQ(report.findings.size(), 1U);
  const Finding& finding = report.findings[0];
  EXPECT_EQ(finding.a.name + " " + finding.b.name, "s1 s2");
  EXPECT_EQ(finding.flagged, GetParam() != "semantic");
  ASSERT_FALSE(finding.matches.empty());
  const Match longest = std::ranges::max(finding.matches, {}, &Match::tokens);
  EXPECT_EQ(longest.b.path, "src/x.c");
  EXPECT_EQ(longest.b.first.line, longest.a.first.line + 3);
  EXPECT_EQ(longest.b.first.column, longest.a.first.column);
  EXPECT_EQ(longest.first, Precedence::a);
  EXPECT_FALSE(report.groups.empty());
}

TEST_P(EveryDetector, StarterCodeIsNoMatchEvenIfItComesLast) {
  Classroom room(settings());
  room.hand_in("s1", made_program({1, 2, 3}));
  room.hand_in("s2", made_program({1, 2, 3}, {.airy = true}));
  ASSERT_GT(room.score("s1", "s2"), 0.5);
  room.hand_in({.name = "starter", .standing = Standing::starter}, {{"main.c", made_program({1, 2, 3})}});
  EXPECT_EQ(room.score("s1", "s2"), 0);
}

TEST_P(EveryDetector, ResultsDoNotDependOnOrderOrThreads) {
  std::vector<std::pair<std::string, std::string>> students;
  students.reserve(10);
  for (int i = 0; i < 10; ++i) {
    students.emplace_back("s" + std::to_string(i), made_program({i % 7, 20 + i / 2}, {.while_loops = i % 3 == 0}));
  }
  const auto results = [&](unsigned threads) {
    std::vector<std::tuple<std::string, std::string, double, std::size_t>> rows;
    with_threads(threads, [&] {
      Classroom room(settings());
      for (const auto& [name, source] : students) {
        room.hand_in(name, source);
      }
      for (const Finding& finding : room.cohort().report({.min_score = 0, .top = 5}).findings) {
        rows.emplace_back(finding.a.name, finding.b.name, finding.score, finding.matches.size());
        EXPECT_EQ(room.score(finding.b.name, finding.a.name), finding.score);
      }
    });
    return rows;
  };
  const auto expected = results(1);
  ASSERT_EQ(expected.size(), 5U);
  std::ranges::shuffle(students, std::mt19937(1));
  EXPECT_EQ(results(2), expected);
}

TEST_P(EveryDetector, FindsACloneWithinOneSubmissionOnlyWhenAsked) {
  Classroom room(settings());
  room.hand_in({.name = "s1"},
               {{"a.c", made_function(1)}, {"b.c", "int zero(void) { return 0; }\n" + made_function(1)}});
  EXPECT_TRUE(room.cohort().report({}).groups.empty());
  const Report report = room.cohort().report({.within = true});
  ASSERT_FALSE(report.groups.empty());
  ASSERT_EQ(report.groups[0].fragments.size(), 2U);
  EXPECT_EQ(report.groups[0].fragments[0].region.path, "a.c");
  EXPECT_EQ(report.groups[0].fragments[1].region.path, "b.c");
  EXPECT_GT(report.groups[0].lines, 30U);
}

INSTANTIATE_TEST_SUITE_P(Cohort, EveryDetector, testing::ValuesIn([] {
                           std::vector<std::string> names;
                           for (const DetectorInfo& detector : all_detectors()) {
                             names.emplace_back(detector.name);
                           }
                           return names;
                         }()),
                         [](const auto& instance) { return instance.param; });

TEST(CommonCode, IsSetAsideAboveTheCommonShare) {
  const auto score_with = [](double common_share) {
    Classroom room({.detectors = {{.name = "ngram"}}, .common_share = common_share});
    room.add_honest(5);
    for (int i = 0; i < 5; ++i) {
      room.hand_in("s" + std::to_string(i), made_program({1, 2}));
    }
    return room.score("s0", "s1");
  };
  EXPECT_LT(score_with(0.4), 0.1);
  EXPECT_GT(score_with(0.5), 0.9);
}

TEST(SeveralDetectors, GiveTheirMatchesInOneFinding) {
  Classroom room({.detectors = {{.name = "semantic"}, {.name = "runs"}}});
  room.hand_in("s1", made_program({1, 2}));
  room.hand_in("s2", made_program({1, 2}));
  const Finding finding = room.cohort().compare("s1", "s2").value();
  EXPECT_TRUE(finding.flagged);
  EXPECT_EQ(finding.detector, "runs");
  EXPECT_THAT(finding.matches, testing::Contains(testing::Field(&Match::detector, "semantic")));
}

TEST(BadSettings, AreRefusedWithTheValidChoices) {
  EXPECT_THAT([] { validate({.detectors = {{.name = "moss"}}}); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("winnow")));
  EXPECT_THROW(validate({.threshold = 1.5}), Error);
  EXPECT_THROW(validate({.candidates = 0}), Error);
}

}  // namespace twinprint::test
