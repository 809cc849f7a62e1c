#include "ci/outbox/outbox.hpp"

#include <future>

#include <boost/json/serialize.hpp>
#include <gmock/gmock.h>

#include "ci/outbox/status_job.hpp"
#include "config/open.hpp"
#include "core/check/allowing.hpp"
#include "core/web/json_fields.hpp"
#include "tests/forge/forge_course.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Outbox : public testing::Test {
 protected:
  Outbox() {
    hosted.forge().control("settings", {{"anyCommit", true}});
    restart();
  }

  void restart(const std::string& settings = "") {
    hosted.configure(settings);
    course = load_course(hosted.local().config());
    course.forge->limits.retry_seconds = 0;
    checker = open_assignment(course, course.assignment("hw1"));
  }

  Push push_of(const std::string& student, const std::string& answer, Fate fate = Fate::landed) {
    RefChange change{.ref = "refs/heads/main", .commit = fmt::format("{:040}", ++pushes)};
    for (auto& [path, bytes] : answer_named(answer, student + ".c")) {
      change.tree.files.push_back({.path = path, .bytes = bytes});
    }
    return {.author = {.name = student}, .repository = "cs101/hw1-" + student, .fate = fate, .refs = {change}};
  }

  std::string land(const std::string& student, const std::string& answer) {
    const Push push = push_of(student, answer);
    queue_status(course, *checker, checker->check(push).refs.at(0).push);
    return push.refs[0].commit;
  }

  SendOutcome send(std::uint64_t most = 100) const {
    return send_statuses(course, checker->store(), *make_forge(*course.forge, {.store = course.store}), {}, most);
  }

  SendOutcome update(StatusScope scope) const {
    queue_statuses(course, *checker, scope);
    return send();
  }

  ForgeCourse hosted{ForgeKind::github};
  Course course;
  std::shared_ptr<Checker> checker;
  int pushes = 0;
};

TEST_F(Outbox, SendsOnlyWhatHasLandedAndTellsNothingOfOthers) {
  const std::string original = land("ann", k_original);
  Push copy = push_of("bob", k_copy, Fate::pending);
  queue_status(course, *checker, checker->check(copy).refs.at(0).push);
  EXPECT_EQ(update(StatusScope::all).sent, 1U);
  EXPECT_EQ(hosted.shown(copy.refs[0].commit), "");

  copy.fate = Fate::landed;
  checker->settle(copy);
  EXPECT_EQ(update(StatusScope::missing).sent, 1U);
  EXPECT_EQ(update(StatusScope::all).sent, 0U);
  EXPECT_THAT(hosted.shown(original), StartsWith("success"));
  EXPECT_THAT(hosted.shown(copy.refs[0].commit), StartsWith("neutral"));
  const boost::json::value run = hosted.forge().seen("checkRuns").back();
  EXPECT_EQ(text_at(run, "/annotations/0/path"), "bob.c");
  EXPECT_THAT(boost::json::serialize(run), testing::AllOf(Not(HasSubstr("ann.c")), Not(HasSubstr("hw1-ann"))));
}

TEST_F(Outbox, OutlivesAFailingForgeAndARestartAndSendsWarningsFirst) {
  land("ann", k_original);
  const std::string copy = land("bob", k_copy);
  land("cyd", k_honest);
  hosted.forge().control("fault", {{"on", "POST .*/check-runs"}, {"times", 3}, {"reply", {{"status", 500}}}});
  const SendOutcome failed = send();
  EXPECT_EQ(failed.waiting, 3U);
  EXPECT_TRUE(failed.paused_until);
  EXPECT_THAT(failed.problems, testing::AllOf(testing::SizeIs(3), testing::Each(HasSubstr("500"))));

  restart();
  EXPECT_EQ(send(1).waiting, 2U);
  EXPECT_THAT(hosted.shown(copy), StartsWith("neutral"));
  EXPECT_EQ(send().waiting, 0U);
}

TEST_F(Outbox, WarningsThatAlwaysMeetAServerErrorHoldUpNoOtherStatus) {
  const std::vector<std::string> others{land("ann", k_original), land("cyd", k_honest)};
  for (int push = 0; push < 3; ++push) {
    land("bob", k_copy);
  }
  hosted.forge().control("fault", {{"on", "POST .*hw1-bob"}, {"times", 1000}, {"reply", {{"status", 500}}}});
  send();
  EXPECT_EQ(send().waiting, 3U);
  for (const std::string& commit : others) {
    EXPECT_THAT(hosted.shown(commit), StartsWith("success"));
  }
}

TEST_F(Outbox, AMarkThatASilentPolicyClearedComesBackAfterIt) {
  land("ann", k_original);
  const std::string copy = land("bob", k_copy);
  for (const auto& [policy, mark] : {std::pair("warn", "neutral"), {"record", "success"}, {"warn", "neutral"}}) {
    restart(fmt::format("policy: {}", policy));
    update(StatusScope::decided);
    EXPECT_THAT(hosted.shown(copy), StartsWith(mark)) << policy;
  }
}

TEST_F(Outbox, ARefusedStatusHoldsUpNoOtherAndTheSweepTriesItAgain) {
  const std::string refused = land("ann", k_original);
  land("cyd", k_honest);
  hosted.forge().control("fault", {{"on", "hw1-ann"}, {"times", 1000}, {"reply", {{"status", 404}}}});
  const SendOutcome sending = send();
  EXPECT_EQ(sending.sent, 1U);
  EXPECT_EQ(sending.waiting, 0U);
  EXPECT_THAT(sending.problems, testing::Contains(StartsWith("gave up")));

  hosted.forge().control("mend");
  EXPECT_EQ(update(StatusScope::missing).sent, 0U);
  EXPECT_EQ(update(StatusScope::all).sent, 1U);
  EXPECT_THAT(hosted.shown(refused), StartsWith("success"));
}

TEST_F(Outbox, TwoSendersSendEachStatusOnce) {
  for (const char* student : {"ann", "bob", "cyd", "dee"}) {
    land(student, k_original);
  }
  const auto sender = [&] {
    const auto own = open_assignment(course, course.assignment("hw1"));
    queue_statuses(course, *own, StatusScope::all);
    return send_statuses(course, own->store(), *make_forge(*course.forge, {.store = course.store})).sent;
  };
  auto other = std::async(std::launch::async, sender);
  const std::uint64_t sent_here = sender();
  EXPECT_EQ(sent_here + other.get(), 4U);
  EXPECT_EQ(hosted.forge().seen("checkRuns").size(), 4U);
}

TEST_F(Outbox, ADismissalClearsEveryCommitOfTheStudent) {
  restart("policy: reject\nreject_threshold: 0.1");
  land("ann", k_original);
  const std::vector<std::string> copies{land("bob", k_copy), land("bob", k_copy)};
  update(StatusScope::decided);
  EXPECT_THAT(hosted.shown(copies[0]), StartsWith("failure"));

  checker->decide("ann", "bob", {.state = Review::State::dismissed});
  EXPECT_EQ(update(StatusScope::decided).sent, 2U);
  for (const std::string& commit : copies) {
    EXPECT_THAT(hosted.shown(commit), StartsWith("success"));
  }
  checker->decide("ann", "bob", {.state = Review::State::open});
  update(StatusScope::decided);
  EXPECT_THAT(hosted.shown(copies[1]), StartsWith("failure"));
}

TEST_F(Outbox, ObeysPolicyAndDiscloseEvenForWhatIsQueuedAlready) {
  for (const char* silent : {"policy: record", "disclose: none"}) {
    restart(silent);
    land("ann", k_original);
    EXPECT_EQ(update(StatusScope::all).sent, 0U) << silent;
  }
  restart();
  const std::string copy = land("bob", k_copy);
  queue_statuses(course, *checker, StatusScope::decided);

  restart("disclose: verdict");
  update(StatusScope::decided);
  EXPECT_THAT(hosted.shown(copy), StartsWith("neutral"));
  EXPECT_THAT(boost::json::serialize(hosted.forge().seen("checkRuns")), Not(HasSubstr("bob.c")));

  course.forge->statuses = false;
  land("cyd", k_honest);
  EXPECT_EQ(status_queue(checker->store()).pending_count(), 0U);
}

TEST_F(Outbox, AllowedCodeClearsTheMarksThatRestedOnItUntilItIsTakenBack) {
  land("ann", k_original);
  const std::string copy = land("bob", k_copy);
  update(StatusScope::decided);
  EXPECT_THAT(hosted.shown(copy), StartsWith("neutral"));

  const AllowedCode code = allow_code(*checker, {.submission = "ann", .path = "ann.c"}, {});
  update(StatusScope::decided);
  EXPECT_THAT(hosted.shown(copy), StartsWith("success"));
  take_back_code(*checker, code.number, {});
  update(StatusScope::decided);
  EXPECT_THAT(hosted.shown(copy), StartsWith("neutral"));
}

}  // namespace
}  // namespace twinprint::test
