#include "tests/core/check/checker_fixture.hpp"

namespace twinprint::test {
namespace {

class DeliveryTest : public CheckerTest {
 protected:
  /// Ann moves her branch from one commit to another.
  Push move(PushSource source, std::string_view from, std::string_view to, int hour) const {
    Push push = received_at(at_hour(hour), push_by("ann", original, to));
    push.source = source;
    push.refs[0].old_commit = from.empty() ? "" : commit_named(from);
    return push;
  }
  bool is_new(const Push& push) { return record_one(checker, push).is_new; }
  std::string tip() const { return pushes.tips("ann").at(0).origin.commit; }
};

TEST_F(DeliveryTest, KeepsAllThatIsKnownOfAPush) {
  Push push = move(PushSource::webhook, "A", "B", 10);
  push.pusher = "tutor";
  push.repository = "cs101/hw1-ann";
  push.refs[0].claimed = at_hour(3);
  push.refs[0].tree.skipped = {{"lib", Skipped::Reason::not_held, "a submodule"}};
  const std::int64_t number = record_one(checker, push).push;

  const Origin origin{number, "refs/heads/main", commit_named("B"), at_hour(10), at_hour(3), Fate::landed};
  EXPECT_THAT(pushes.find(number).value(),
              testing::FieldsAre(testing::_, "tutor", "cs101/hw1-ann", commit_named("A"), PushSource::webhook, origin));
  EXPECT_EQ(pushes.since({}).versions.at(0).snapshot->skipped, push.refs[0].tree.skipped);
  EXPECT_TRUE(pushes.holds({"ann"}, commit_named("B")));
  EXPECT_FALSE(pushes.holds({"bob"}, commit_named("B")));
}

TEST_F(DeliveryTest, EveryWayInTellsOfOnePush) {
  Push push = move(PushSource::hook, "A", "B", 1);
  push.fate = Fate::pending;
  EXPECT_TRUE(is_new(push));
  EXPECT_THAT(checker.settle(move(PushSource::hook, "A", "B", 2)), IsEmpty());
  for (const Push& again : {push, move(PushSource::action, "", "B", 3), move(PushSource::webhook, "A", "B", 4),
                            move(PushSource::sweep, "Z", "B", 5)}) {
    EXPECT_FALSE(is_new(again));
  }
  EXPECT_THAT(fates_of("ann"), ElementsAre("landed"));
  EXPECT_EQ(pushes.of("ann")[0].origin.received, at_hour(1));
}

TEST_F(DeliveryTest, LateWordOfAnOldPushDoesNotMakeItTheLatest) {
  is_new(move(PushSource::hook, "", "A", 1));
  is_new(move(PushSource::hook, "A", "B", 2));
  EXPECT_FALSE(is_new(move(PushSource::hook, "", "A", 1)));
  EXPECT_FALSE(is_new(move(PushSource::action, "", "A", 3)));
  EXPECT_FALSE(is_new(move(PushSource::webhook, "", "A", 4)));
  EXPECT_TRUE(is_new(move(PushSource::hook, "", "older", 0)));
  EXPECT_EQ(tip(), commit_named("B"));
}

TEST_F(DeliveryTest, GoingBackToAnEarlierCommitIsANewPush) {
  const std::vector history{move(PushSource::hook, "", "A", 1), move(PushSource::hook, "A", "B", 2),
                            move(PushSource::hook, "B", "A", 3), move(PushSource::webhook, "A", "B", 4),
                            move(PushSource::sweep, "", "A", 5)};
  for (const Push& push : history) {
    EXPECT_TRUE(is_new(push));
    EXPECT_EQ(tip(), push.refs[0].commit);
  }
  for (const Push& push : history) {
    EXPECT_FALSE(is_new(push));
  }
}

TEST_F(DeliveryTest, ASpooledPushCorrectsTheTimeThatASweepGuessed) {
  Push swept = move(PushSource::sweep, "", "A", 9);
  swept.undated = true;
  is_new(swept);
  const std::int64_t bobs = checker.check(received_at(at_hour(5), push_by("bob", copy))).refs[0].push;
  EXPECT_EQ(checker.tell(bobs).verdict(), Verdict::clear);

  EXPECT_FALSE(is_new(move(PushSource::hook, "", "A", 2)));
  EXPECT_EQ(pushes.of("ann").at(0).origin.received, at_hour(2));
  EXPECT_EQ(checker.tell(bobs).verdict(), Verdict::similar);
}

TEST_F(DeliveryTest, LateWordDatesACommitThatAHookHadOnlyFound) {
  Push found = move(PushSource::hook, "", "A", 9);
  found.undated = true;
  is_new(found);
  EXPECT_FALSE(is_new(move(PushSource::hook, "", "A", 2)));
  EXPECT_EQ(pushes.of("ann").at(0).origin.received, at_hour(2));
}

TEST_F(DeliveryTest, LandingWinsOverARefusal) {
  is_new(push_by("ann", original, "A", Fate::pending));
  checker.settle(push_by("ann", {}, "A", Fate::refused));
  EXPECT_THAT(fates_of("ann"), ElementsAre("refused"));
  checker.settle(push_by("ann", {}, "A", Fate::landed));
  checker.settle(push_by("ann", {}, "A", Fate::refused));
  EXPECT_THAT(fates_of("ann"), ElementsAre("landed"));
}

TEST_F(DeliveryTest, SettlingNamesTheRefsThatMustBeRead) {
  is_new(push_by("ann", original, "A", Fate::pending));
  Push landed = push_by("ann", {}, "A");
  landed.refs.push_back(ref_change({}, "B", "refs/heads/side"));
  EXPECT_THAT(checker.settle(landed), ElementsAre(1));
  EXPECT_THAT(fates_of("ann"), ElementsAre("landed"));
}

TEST_F(DeliveryTest, AForcePushMarksWhatItDroppedAndLosesNoEvidence) {
  is_new(push_by("ann", original));
  is_new(push_by("bob", honest, "A"));
  is_new(push_by("bob", copy, "B"));
  Push forced = push_by("bob", honest, "C");
  forced.refs[0].still_reaches = [](std::string_view commit) { return commit == commit_named("A"); };
  is_new(forced);

  EXPECT_THAT(fates_of("bob"), ElementsAre("landed", "overwritten", "landed"));
  EXPECT_EQ(checker.reporter()->report({}).findings.at(0).b.origin.fate, Fate::overwritten);
}

TEST_F(DeliveryTest, ADeletionIsKeptOnceAndIsNoVersion) {
  is_new(push_by("ann", original, "A"));
  const Push deletion{.author = {"ann"},
                      .refs = {{.ref = "refs/heads/main",
                                .old_commit = commit_named("A"),
                                .commit = std::string(40, '0'),
                                .still_reaches = [](std::string_view) { return false; }}}};
  EXPECT_THAT(checker.settle(deletion), IsEmpty());
  EXPECT_EQ(verdict_on(deletion), Verdict::clear);

  EXPECT_THAT(fates_of("ann"), ElementsAre("overwritten", "landed"));
  EXPECT_THAT(pushes.tips(), IsEmpty());
  EXPECT_THAT(pushes.since({}).versions, SizeIs(1));
  EXPECT_TRUE(is_new(push_by("ann", original, "A")));
}

TEST_F(DeliveryTest, ExcludingAFileLiftsTheRefusalOfTheSameCommit) {
  strict.check(push_by("ann", original));
  EXPECT_EQ(strict.check(push_by("bob", joined(copy, honest), "A", Fate::pending)).view.verdict(), Verdict::refused);
  EXPECT_EQ(strict.check(push_by("bob", honest, "A", Fate::pending)).view.verdict(), Verdict::clear);
  checker.settle(push_by("bob", {}, "A"));
  EXPECT_THAT(fates_of("bob"), ElementsAre("refused", "landed"));
}

TEST_F(DeliveryTest, ACommitOfWhichMoreCanBeReadNowKeepsItsTime) {
  is_new(received_at(at_hour(1), push_by("ann", {}, "A")));
  EXPECT_TRUE(is_new(move(PushSource::action, "", "A", 2)));
  EXPECT_FALSE(is_new(push_by("ann", {}, "A")));
  EXPECT_EQ(pushes.since({}).versions.back().snapshot->origin.received, at_hour(1));
}

TEST_F(DeliveryTest, RecordsMoreThanOneTransactionsWorthInOrder) {
  std::vector<Push> many(450);
  for (std::size_t i = 0; i < many.size(); ++i) {
    many[i] = push_by(std::to_string(i), {{"a.c", "int a;"}});
  }
  const std::vector<Outcome> outcomes = checker.record(many);
  ASSERT_THAT(outcomes, SizeIs(many.size()));
  EXPECT_EQ(pushes.find(outcomes.back().refs[0].push)->author.name, "449");
  EXPECT_EQ(checker.store().library()->parses(), 1);
}

}  // namespace
}  // namespace twinprint::test
