#include "tests/core/check/checker_fixture.hpp"

namespace twinprint::test {
namespace {

using State = Review::State;

/// Bob's copy has been refused. Decisions come from the other checker.
class DecisionTest : public CheckerTest {
 protected:
  void SetUp() override {
    strict.check(push_by("ann", joined(original, more)));
    ASSERT_EQ(bob_pushes(copy, "1"), Verdict::refused);
  }

  Verdict bob_pushes(const Files& files, std::string_view commit) {
    return strict.check(push_by("bob", files, commit, Fate::pending)).view.verdict();
  }
  void decide(State state) { checker.decide("bob", "ann", {.state = state, .note = "why", .reviewer = "tutor"}); }
  State state_in_report() const { return checker.reporter()->report({}).findings.at(0).review.state; }

  Files more = answer_file("s04", "more.c");
};

TEST_F(DecisionTest, ADismissalLiftsTheRefusalAndStaysListed) {
  const auto reporter = checker.reporter();
  decide(State::dismissed);
  const Report report = reporter->report({});
  EXPECT_EQ(report.flagged_pairs, 0);
  EXPECT_THAT(report.clusters, IsEmpty());
  EXPECT_THAT(report.findings.at(0).review,
              testing::FieldsAre(State::dismissed, "why", "tutor", testing::Ne(std::nullopt)));
  EXPECT_FALSE(reporter->compare("ann", "bob")->flagged);

  EXPECT_EQ(bob_pushes(copy, "1"), Verdict::clear);
  EXPECT_THAT(fates_of("bob"), ElementsAre("pending"));
}

TEST_F(DecisionTest, ADismissalOutlastsEditsRenamingAndOwnWork) {
  decide(State::dismissed);
  copy.at("mine.c").insert(0, "static int unrelated(void) { return 42; }\n");
  EXPECT_EQ(bob_pushes(joined(copy, honest), "2"), Verdict::clear);
  EXPECT_EQ(bob_pushes(original, "3"), Verdict::clear);
  EXPECT_EQ(state_in_report(), State::dismissed);
}

TEST_F(DecisionTest, NewMatchedCodeReopensADismissalUntilItIsDismissedToo) {
  decide(State::dismissed);
  EXPECT_EQ(bob_pushes(joined(copy, more), "2"), Verdict::refused);
  EXPECT_EQ(state_in_report(), State::reopened);
  EXPECT_THAT(flagged(), ElementsAre("ann bob"));

  decide(State::dismissed);
  EXPECT_EQ(bob_pushes(joined(copy, more), "3"), Verdict::clear);
}

TEST_F(DecisionTest, ShowsTheNewCodeEvenIfTheDismissedVersionScoresHigher) {
  ASSERT_EQ(bob_pushes(joined(original, more), "2"), Verdict::refused);
  decide(State::dismissed);
  strict.check(push_by("ann", honest, "2"));
  EXPECT_EQ(bob_pushes(joined(honest, {{"own.c", "int own(int x) { return x * x; }"}}), "3"), Verdict::refused);

  const auto reporter = checker.reporter();
  for (const Finding& finding : {reporter->report({}).findings.at(0), reporter->compare("ann", "bob").value()}) {
    EXPECT_EQ(finding.review.state, State::reopened);
    EXPECT_TRUE(finding.flagged);
    EXPECT_EQ(finding.b.origin.commit, commit_named("3"));
    EXPECT_EQ(finding.matches.at(0).first, Precedence::a);
  }
}

TEST_F(DecisionTest, ADismissalCoversEveryVersionThatWasRefused) {
  ASSERT_EQ(bob_pushes(more, "2"), Verdict::refused);
  decide(State::dismissed);
  EXPECT_EQ(bob_pushes(copy, "3"), Verdict::clear);
  EXPECT_EQ(bob_pushes(more, "4"), Verdict::clear);
}

TEST_F(DecisionTest, AnAllowanceCoversNewCodeButNoThirdStudent) {
  decide(State::allowed);
  EXPECT_EQ(bob_pushes(joined(copy, more), "2"), Verdict::clear);
  EXPECT_EQ(state_in_report(), State::allowed);
  strict.check(push_by("cyd", honest));
  EXPECT_EQ(bob_pushes(honest, "3"), Verdict::refused);
}

TEST_F(DecisionTest, PartnersCanBeAllowedBeforeTheyPush) {
  checker.decide("dan", "eve", {.state = State::allowed});
  checker.check(push_by("dan", honest));
  EXPECT_EQ(verdict_on(push_by("eve", honest)), Verdict::clear);
}

TEST_F(DecisionTest, ConfirmingKeepsTheFlagAndReopeningBringsItBack) {
  decide(State::confirmed);
  EXPECT_EQ(state_in_report(), State::confirmed);
  EXPECT_THAT(flagged(), ElementsAre("ann bob"));
  decide(State::dismissed);
  decide(State::open);
  EXPECT_EQ(bob_pushes(copy, "1"), Verdict::refused);
  EXPECT_THAT(checker.store().decisions().on("ann", "bob"), SizeIs(3));
}

TEST_F(DecisionTest, AnOpenPairCanCarryANote) {
  decide(State::open);
  EXPECT_EQ(checker.reporter()->report({}).findings.at(0).review.note, "why");
  EXPECT_THAT(flagged(), ElementsAre("ann bob"));
}

TEST_F(DecisionTest, TellsAnotherProcessWhichStatusesToSendAgain) {
  strict.check(push_by("cyd", honest));
  strict.settle(push_by("bob", {}, "1"));
  const std::int64_t before = strict.store().decisions().last_number();
  decide(State::dismissed);

  std::vector<std::string> cleared;
  for (const PushRecord& push : strict.touched_by_decisions_after(before)) {
    EXPECT_EQ(strict.tell(push.origin.push), StudentView());
    cleared.push_back(push.author.name);
  }
  EXPECT_THAT(cleared, ElementsAre("ann", "bob"));
  EXPECT_THAT(strict.touched_by_decisions_after(strict.store().decisions().last_number()), IsEmpty());
}

TEST_F(DecisionTest, RefusesWhatIsNoPair) {
  EXPECT_THAT([&] { checker.decide("ann", "bbo", {.state = State::dismissed}); }, fails_saying("are no pair"));
  EXPECT_THAT([&] { checker.decide("ann", "bbo", {.state = State::confirmed}); }, fails_saying("are no pair"));
  EXPECT_THAT([&] { checker.decide("ann", "ann", {.state = State::allowed}); }, fails_saying("two different"));
  EXPECT_THAT([&] { checker.decide("ann", "bob", {}); }, fails_saying("open already"));
  EXPECT_EQ(checker.store().decisions().last_number(), 0);
}

}  // namespace
}  // namespace twinprint::test
