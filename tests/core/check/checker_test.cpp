#include <atomic>
#include <thread>

#include "tests/core/check/checker_fixture.hpp"

namespace twinprint::test {
namespace {

TEST_F(CheckerTest, WarnsTheCopierWithTheirOwnLinesAndNobodyElse) {
  EXPECT_EQ(verdict_on(push_by("ann", original)), Verdict::clear);
  EXPECT_EQ(verdict_on(push_by("cyd", honest)), Verdict::clear);
  const Outcome outcome = checker.check(push_by("bob", copy));
  EXPECT_EQ(outcome.view.verdict(), Verdict::similar);
  ASSERT_FALSE(outcome.view.lines().empty());
  EXPECT_THAT(outcome.view.lines(), testing::Each(testing::Field(&OwnLines::path, "mine.c")));
  EXPECT_EQ(pushes.answers(outcome.refs[0].push).at(0).view, outcome.view);

  original.at("calc.c") += "int later;\n";
  EXPECT_EQ(verdict_on(push_by("ann", original, "2")), Verdict::clear);
}

TEST_F(CheckerTest, FollowsPolicyAndDisclose) {
  checker.check(push_by("ann", original));
  const auto view_under = [&](const Rules& rules) { return Checker(file, rules).check(push_by("bob", copy)).view; };
  EXPECT_EQ(view_under({.policy = Policy::record}), StudentView());
  EXPECT_EQ(view_under({.disclose = Disclose::none}), StudentView());
  EXPECT_EQ(view_under({.disclose = Disclose::verdict}).to_json(), R"({"verdict":"similar","lines":[]})");
  EXPECT_EQ(view_under(strict.rules()).verdict(), Verdict::refused);
  EXPECT_THAT(fates_of("bob"), ElementsAre("landed"));
}

TEST_F(CheckerTest, RejectOnlyWarnsBelowItsOwnThreshold) {
  checker.check(push_by("ann", original));
  const Push push = push_by("bob", copy, "1", Fate::pending);
  checker.check(push);
  const double score = checker.reporter()->compare("ann", "bob").value().score;
  const auto verdict_from = [&](double threshold) {
    return Checker(file, {.policy = Policy::reject, .reject_threshold = threshold}).check(push).view.verdict();
  };
  EXPECT_EQ(verdict_from(score + 0.01), Verdict::similar);
  EXPECT_EQ(verdict_from(score - 0.01), Verdict::refused);
}

TEST_F(CheckerTest, ARefusedPushIsRefusedAgainAndStillCounts) {
  strict.check(push_by("ann", original));
  for (int attempt = 0; attempt < 2; ++attempt) {
    EXPECT_EQ(strict.check(push_by("bob", copy, "1", Fate::pending)).view.verdict(), Verdict::refused);
  }
  EXPECT_EQ(strict.check(push_by("bob", honest, "2", Fate::pending)).view.verdict(), Verdict::clear);
  EXPECT_THAT(fates_of("bob"), ElementsAre("refused", "pending"));
  EXPECT_THAT(pushes.answers(pushes.of("bob")[0].origin.push), SizeIs(1));

  const Finding finding = checker.reporter()->report({}).findings.at(0);
  EXPECT_TRUE(finding.b.superseded);
  EXPECT_EQ(finding.b.origin.fate, Fate::refused);
}

TEST_F(CheckerTest, OneRefRefusesAllOfAPush) {
  strict.check(push_by("ann", original));
  Push push = push_by("bob", honest, "1", Fate::pending);
  push.refs.push_back(ref_change(copy, "2", "refs/heads/side"));
  const Outcome outcome = strict.check(push);
  EXPECT_EQ(outcome.view.verdict(), Verdict::refused);
  EXPECT_EQ(outcome.refs[0].view.verdict(), Verdict::clear);
  EXPECT_THAT(fates_of("bob"), ElementsAre("refused", "refused"));
  EXPECT_EQ(pushes.of("bob").back().origin.ref, "refs/heads/main");
}

TEST_F(CheckerTest, AnAnswerThatMayBeLostCountsOnlyOnceDelivered) {
  strict.check(push_by("ann", original));
  Push push = push_by("bob", copy, "1", Fate::pending);
  push.answer_may_be_lost = true;
  const RefOutcome outcome = strict.check(push).refs.at(0);
  EXPECT_THAT(pushes.pending(), SizeIs(1));
  EXPECT_THAT(pushes.answers(outcome.push), IsEmpty());

  strict.delivered(outcome.push, outcome.view, true);
  EXPECT_THAT(fates_of("bob"), ElementsAre("refused"));
  EXPECT_EQ(pushes.answers(outcome.push).at(0).view.verdict(), Verdict::refused);
}

TEST_F(CheckerTest, APushThatWaitedKeepsItsPlaceInTime) {
  const std::int64_t bobs = checker.check(received_at(at_hour(11), push_by("bob", copy))).refs[0].push;
  EXPECT_EQ(verdict_on(received_at(at_hour(10), push_by("ann", original))), Verdict::clear);
  EXPECT_EQ(checker.tell(bobs).verdict(), Verdict::similar);
  EXPECT_THAT(pushes.answers(bobs), SizeIs(2));
}

TEST_F(CheckerTest, AFirstSweepGivesNobodyPrecedenceButOverLaterPushes) {
  std::vector<Push> found{push_by("ann", original), push_by("bob", copy)};
  for (int hour = 0; Push & push : found) {
    push.source = PushSource::sweep;
    push.undated = true;
    push.refs[0].claimed = at_hour(hour++);
  }
  for (const Outcome& outcome : checker.record(found)) {
    EXPECT_EQ(checker.tell(outcome.refs[0].push).verdict(), Verdict::clear);
  }
  EXPECT_THAT(flagged(), ElementsAre("ann bob"));
  EXPECT_EQ(verdict_on(push_by("dan", original)), Verdict::similar);
}

TEST_F(CheckerTest, StarterCodeMatchesNobodyEvenWhenItComesLate) {
  checker.check(push_by("ann", original));
  const std::int64_t bobs = checker.check(push_by("bob", original)).refs[0].push;
  const Push starter = reference_push({"hw1", Standing::starter}, original);
  EXPECT_TRUE(record_one(strict, starter).is_new);
  EXPECT_FALSE(record_one(strict, starter).is_new);
  EXPECT_EQ(checker.tell(bobs).verdict(), Verdict::clear);
  EXPECT_THAT(flagged(), IsEmpty());
}

TEST_F(CheckerTest, AnArchiveIsAlwaysFirst) {
  const std::int64_t bobs = checker.check(push_by("bob", copy)).refs[0].push;
  record_one(checker, reference_push({"2025/ann", Standing::archive}, original));
  EXPECT_EQ(checker.tell(bobs).verdict(), Verdict::similar);
  EXPECT_THAT(flagged(), ElementsAre("bob archive:2025/ann"));
}

TEST_F(CheckerTest, StaffAreNotComparedEvenIfStoredEarlier) {
  checker.check(push_by("tutor", original));
  Checker knowing(file, {.is_staff = [](std::string_view name) { return name == "tutor"; }});
  EXPECT_EQ(knowing.check(push_by("tutor", original, "2")).refs.at(0).push, 0);
  EXPECT_THAT(knowing.settle(push_by("tutor", {}, "2")), IsEmpty());
  EXPECT_EQ(knowing.check(push_by("bob", copy)).view.verdict(), Verdict::clear);
  EXPECT_THAT(knowing.reporter()->report({}).submissions, SizeIs(1));
}

TEST_F(CheckerTest, ACorrectedTeamHoldsForEarlierPushes) {
  checker.check(push_by("ann", original));
  Push push = push_by("bob", copy);
  EXPECT_EQ(verdict_on(push), Verdict::similar);
  const Checker with_roster(file, {.people_of = [](const Author&) { return std::vector<std::string>{"ann", "bob"}; }});
  EXPECT_THAT(flagged_pairs_of(with_roster.reporter()->report({})), IsEmpty());
  push.author.people = {"bob", "ann"};
  EXPECT_EQ(verdict_on(push), Verdict::clear);
}

TEST_F(CheckerTest, ParsesOnlyWhatNobodyHasPushedBefore) {
  checker.check(push_by("ann", joined(original, copy)));
  strict.check(push_by("bob", joined(original, answer_file("s01", "new.c"))));
  EXPECT_EQ(checker.store().library()->parses(), 2);
  EXPECT_EQ(strict.store().library()->parses(), 1);
}

TEST_F(CheckerTest, OfEqualPushesAtOnceExactlyTheFirstIsClear) {
  constexpr int students = 8;
  std::atomic<int> clear = 0;
  {
    std::vector<std::jthread> pushers(2 * students);
    for (int i = 0; i < 2 * students; ++i) {
      pushers[i] = std::jthread([&, i] {
        Checker& process = i % 3 == 0 ? strict : checker;
        clear += process.check(push_by(std::to_string(i / 2), original)).view.verdict() == Verdict::clear ? 1 : 0;
      });
    }
  }
  EXPECT_EQ(clear, 2);
  EXPECT_THAT(pushes.tips(), SizeIs(students));
  EXPECT_EQ(pushes.mark().last_push, students);
}

TEST_F(CheckerTest, PushesGoOnWhileTheirFilesAreBeingForgotten) {
  const std::jthread forgetter([&](const std::stop_token& stop) {
    for (int round = 0; round < 10 && !stop.stop_requested(); ++round) {
      record_one(strict, push_by("gone", joined(original, copy)));
      strict.store().forget("gone");
      strict.store().forget("ann");
    }
  });
  for (int round = 0; round < 20; ++round) {
    EXPECT_NO_THROW(checker.check(push_by("ann", original, std::to_string(round))));
  }
  EXPECT_THAT(checker.store().check_integrity(), IsEmpty());
}

}  // namespace
}  // namespace twinprint::test
