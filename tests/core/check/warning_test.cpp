#include "tests/core/check/checker_fixture.hpp"

namespace twinprint::test {
namespace {

using testing::Field;

class WarningTest : public CheckerTest {
 protected:
  WarningTest() { checker.check(push_by("ann", original)); }

  Verdict verdict_under(Rules rules) {
    return Checker(file, std::move(rules)).check(push_by("bob", copy)).view.verdict();
  }
  std::vector<Ground> grounds_of_last_answer() const {
    return pushes.answers(pushes.of("bob").at(0).origin.push).back().grounds;
  }
};

TEST_F(WarningTest, StaffSeeAPairBelowTheWarnThresholdAndTheStudentDoesNot) {
  record_one(checker, push_by("bob", copy));
  const double score = checker.compare("ann", "bob").value().score;
  EXPECT_EQ(verdict_under({.warn_threshold = score + 0.01}), Verdict::clear);
  EXPECT_EQ(verdict_under({.policy = Policy::reject, .warn_threshold = score + 0.01, .reject_threshold = 0}),
            Verdict::clear);
  EXPECT_THAT(flagged(), ElementsAre("ann bob"));
  EXPECT_EQ(verdict_under({.warn_threshold = score - 0.01}), Verdict::similar);
}

TEST_F(WarningTest, ByDefaultTellingTakesMoreThanAFlag) {
  record_one(checker, push_by("bob", copy));
  const Settings just_flagged{.threshold = checker.compare("ann", "bob").value().score - 0.001};
  EXPECT_EQ(verdict_under({.settings = just_flagged}), Verdict::clear);
  EXPECT_THAT(flagged_pairs_of(Checker(file, {.settings = just_flagged}).reporter()->report({})), SizeIs(1));
}

TEST_F(WarningTest, ALowerFlagThresholdWarnsNobodyMore) {
  Checker eager(file, {.settings = {.threshold = 0.01}});
  EXPECT_EQ(eager.check(push_by("cyd", honest)).view.verdict(), Verdict::clear);
  EXPECT_THAT(flagged_pairs_of(eager.reporter()->report({})), ElementsAre("ann cyd"));
}

TEST_F(WarningTest, UnfinishedPushesThatShareAnInputLoopWarnNobody) {
  const Files draft{{"main.c", R"(#include <stdio.h>
int main(void) {
  int rows, columns, cells[50][50];
  do {
    printf("Rows and columns: ");
    scanf("%d %d", &rows, &columns);
  } while (rows < 1 || rows > 50 || columns < 1 || columns > 50);
  for (int i = 0; i < rows; i++) {
    for (int j = 0; j < columns; j++) {
      scanf("%d", &cells[i][j]);
    }
  }
}
)"}};
  for (const char* student : {"bob", "cyd", "dan"}) {
    EXPECT_EQ(strict.check(push_by(student, draft)).view.verdict(), Verdict::clear) << student;
  }
  EXPECT_THAT(flagged(), SizeIs(3));
}

TEST_F(WarningTest, TheLastMemberOfARingIsRefusedLikeTheFirst) {
  for (int student = 0; student < 24; ++student) {
    const Files own{{"a.c", fmt::format("int f(int a) {{ return a * a + {}; }}", student)}};
    record_one(checker, push_by(fmt::format("h{}", student), own));
  }
  for (int member = 0; member < 18; ++member) {
    EXPECT_EQ(strict.check(push_by(fmt::format("r{}", member), original)).view.verdict(), Verdict::refused) << member;
  }
}

TEST_F(WarningTest, APairThatIsNoLongerFlaggedStaysListedWithWhatWasTold) {
  EXPECT_EQ(verdict_under({}), Verdict::similar);
  const double score_then = checker.compare("ann", "bob").value().score;
  record_one(checker, reference_push({"given", Standing::starter}, original));

  const auto reporter = checker.reporter();
  const Report report = reporter->report({});
  EXPECT_EQ(report.flagged_pairs, 0U);
  ASSERT_THAT(report.findings, SizeIs(1));
  EXPECT_THAT(reporter->report({.min_score = 0.3}).findings, SizeIs(1));
  EXPECT_THAT(report.findings[0].a.warnings, IsEmpty());
  EXPECT_THAT(report.findings[0].b.warnings, ElementsAre(Field(&Warning::score, score_then)));
  EXPECT_THAT(reporter->compare("bob", "ann").value().a.warnings, ElementsAre(Field(&Warning::refused, false)));
  EXPECT_THAT(grounds_of_last_answer(), ElementsAre(Field(&Ground::other, "ann")));
}

TEST_F(WarningTest, AnAnswerThatNobodySawIsNoWarning) {
  Push push = push_by("bob", copy, "1", Fate::pending);
  push.answer_may_be_lost = true;
  const RefOutcome outcome = strict.check(push).refs.at(0);
  EXPECT_THAT(pushes.warnings(), IsEmpty());

  for (int delivery = 0; delivery < 2; ++delivery) {
    checker.delivered(outcome.push, outcome.view, true);
    EXPECT_THAT(pushes.warnings().at({"bob", "ann"}), ElementsAre(Field(&Warning::refused, true)));
  }
}

TEST_F(WarningTest, ForgettingTheOtherSideTakesItsNameAndLeavesTheAnswer) {
  EXPECT_EQ(verdict_under({}), Verdict::similar);
  checker.store().forget("ann");
  EXPECT_THAT(grounds_of_last_answer(), IsEmpty());

  pushes.propose_grounds(pushes.of("bob").at(0).origin.push, std::array{Ground{"ann", 1}});
  EXPECT_TRUE(checker.store().preview_forget("ann").empty());
}

}  // namespace
}  // namespace twinprint::test
