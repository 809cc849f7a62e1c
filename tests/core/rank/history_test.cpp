#include <gmock/gmock.h>

#include "core/model/queries.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {

using testing::ElementsAre;
using testing::IsEmpty;

namespace {

bool is_told(const Classroom& room, const Version& hand_in) {
  return std::ranges::any_of(room.cohort().check(hand_in),
                             [](const Finding& finding) { return !matches_held_first_by_b(finding).empty(); });
}

}  // namespace

TEST(History, OnlyTheLaterOfTwoIsTold) {
  Classroom room;
  room.hand_in("first", made_program({1, 2}));
  EXPECT_TRUE(is_told(room, room.hand_in("second", made_program({1, 2}, {.prefix = "x"}))));
  const Version again = room.hand_in("first", made_program({1, 2, 3}));
  EXPECT_EQ(room.cohort().check(again).size(), 1U);
  EXPECT_FALSE(is_told(room, again));
}

TEST(History, AnOldLikenessThatWasNotFlaggedDoesNotMakeTheCopierFirst) {
  Classroom room({.threshold = 0.95});
  room.hand_in("copier", made_program({1, 2, 11, 12, 13, 14, 15, 16}));
  const std::string original = made_program({1, 2, 3});
  ASSERT_THAT(room.cohort().check(room.hand_in("author", original)), IsEmpty());
  EXPECT_TRUE(is_told(room, room.hand_in("copier", original)));
  EXPECT_FALSE(is_told(room, room.hand_in("author", original)));
}

TEST(History, AnAuthorWhoIsCopiedStepByStepIsNeverTold) {
  Classroom room;
  bool copier_was_told = false;
  for (int functions = 1; functions <= 6; ++functions) {
    EXPECT_FALSE(is_told(room, room.hand_in("author", made_program(seeds_from(1, functions))))) << functions;
    copier_was_told = is_told(room, room.hand_in("copier", made_program(seeds_from(1, functions), {.prefix = "x"})));
  }
  EXPECT_TRUE(copier_was_told);
  EXPECT_FALSE(is_told(room, room.hand_in("author", made_program(seeds_from(1, 6)))));
}

TEST(History, ACopyThatWasReplacedIsStillFoundButNoLongerTold) {
  Classroom room;
  room.add_honest(4);
  room.hand_in("first", made_program({1, 2}));
  room.hand_in("second", made_program({7}));
  const Version copy = room.hand_in({.name = "second"}, {{"main.c", made_program({1, 2})}}, Fate::refused);
  EXPECT_FALSE(is_told(room, room.hand_in("second", made_program({8, 9}))));

  const Report report = room.cohort().report({});
  ASSERT_EQ(report.findings.size(), 1U);
  const Finding& finding = report.findings[0];
  EXPECT_FALSE(finding.a.superseded);
  EXPECT_TRUE(finding.b.superseded);
  EXPECT_EQ(finding.b.origin, copy.snapshot->origin);
  ASSERT_EQ(finding.b.timeline.size(), 3U);
  EXPECT_LT(finding.b.timeline[0].share, 0.3);
  EXPECT_EQ(finding.b.timeline[1].share, 1);
  EXPECT_LT(finding.b.timeline[2].share, 0.3);
}

TEST(History, ACopyOfAVersionThatItsAuthorDroppedIsTold) {
  Classroom room;
  room.hand_in("first", made_program({1, 2}));
  room.hand_in("first", made_program({3, 4}));
  EXPECT_TRUE(is_told(room, room.hand_in("second", made_program({1, 2}))));
}

TEST(History, AStudentFlaggedForARefusedPushIsNotCalledTooSmall) {
  Classroom room;
  room.hand_in("first", made_program({1, 2}));
  room.hand_in("second", "int main(void) { return 0; }");
  room.hand_in({.name = "second"}, {{"main.c", made_program({1, 2})}}, Fate::refused);
  EXPECT_THAT(room.flagged(), ElementsAre("first second"));
  EXPECT_THAT(room.cohort().report({}).notes, IsEmpty());
}

TEST(History, NobodyMatchesTheirOwnHistoryTeamOrEarlierTerm) {
  Classroom room;
  const Files files{{"main.c", made_program({1, 2})}};
  room.hand_in({.name = "s1"}, files);
  room.hand_in({.name = "s1"}, {{"main.c", made_program({1, 2}, {.prefix = "x"})}, {"old.c", made_program({1, 2})}});
  room.hand_in({.name = "team", .people = {"s1", "s2"}}, files);
  room.hand_in({.name = "s1", .standing = Standing::archive}, files);
  EXPECT_THAT(room.flagged(), IsEmpty());
}

TEST(History, ArchivesMatchStudentsButNotEachOtherAndComeFirst) {
  Classroom room;
  const Version student = room.hand_in("s1", made_program({1, 2}));
  room.hand_in({.name = "old1", .standing = Standing::archive}, {{"a.c", made_program({1, 2})}});
  room.hand_in({.name = "old2", .standing = Standing::archive}, {{"a.c", made_program({1, 2})}});
  EXPECT_THAT(room.flagged(), ElementsAre("s1 archive:old1", "s1 archive:old2"));
  EXPECT_TRUE(is_told(room, student));
}

TEST(History, ClearedPairsStayListedButJoinNoCluster) {
  Classroom room;
  room.hand_in("s1", made_program({1, 2}));
  room.hand_in("s2", made_program({1, 2}));
  const Report report = room.cohort().report({.cleared = {{"s1", "s2"}}});
  ASSERT_EQ(report.findings.size(), 1U);
  EXPECT_FALSE(report.findings[0].flagged);
  EXPECT_EQ(report.flagged_pairs, 0U);
  EXPECT_THAT(report.clusters, IsEmpty());
}

}  // namespace twinprint::test
