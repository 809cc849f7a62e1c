#include <optional>

#include <gmock/gmock.h>

#include "core/web/json_fields.hpp"
#include "daemon/forge/routes.hpp"
#include "daemon/staff/routes.hpp"
#include "tests/e2e/support/daemon.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/forge/forge_course.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;

std::string no_commit() { return std::string(40, '0'); }

class Webhook : public testing::Test {
 protected:
  explicit Webhook(ForgeKind kind = ForgeKind::gitea) : course(kind) { start(); }

  void start() { daemon.emplace(course.watched(course.local().command({"serve"}))); }

  /// Its clone address is that of the second host, which nobody may call.
  boost::json::value delivery(const std::string& student, const std::string& commit,
                              const boost::json::object& changes = {}) const {
    boost::json::object push{{"repository", "cs101/hw1-" + student},
                             {"ref", "refs/heads/main"},
                             {"before", no_commit()},
                             {"after", commit},
                             {"pusher", student + "-login"},
                             {"cloneUrl", course.forge().elsewhere() + "/cs101/hw1-" + student + ".git"},
                             {"secret", k_webhook_secret}};
    for (const auto& [name, value] : changes) {
      push[name] = value;
    }
    return course.forge().control("webhook", push);
  }

  int deliver(const boost::json::value& webhook) const {
    std::vector<std::string> arguments{daemon->url() + "/v1/webhooks/push"};
    for (const auto& [name, value] : webhook.at("headers").as_object()) {
      arguments.insert(arguments.end(), {"--header", std::string(name) + ": " + text_at(value, "")});
    }
    return http(arguments, text_at(webhook, "/body")).status;
  }

  ForgeCourse course;
  std::optional<Daemon> daemon;
};

class WebhookOfEachForge : public Webhook, public testing::WithParamInterface<ForgeKind> {
 protected:
  WebhookOfEachForge() : Webhook(GetParam()) {}
};

INSTANTIATE_TEST_SUITE_P(Kinds, WebhookOfEachForge,
                         testing::Values(ForgeKind::github, ForgeKind::gitlab, ForgeKind::gitea));

TEST_P(WebhookOfEachForge, IsVerifiedFetchedCheckedAndCountedOnce) {
  const std::string original = course.push("ann", sample_answer(k_original));
  const std::string copy = course.push("bob", sample_answer(k_copy));
  EXPECT_EQ(deliver(delivery("bob", copy, {{"secret", "a guess"}})), 401);
  EXPECT_EQ(http({daemon->url() + "/v1/webhooks/push"}, text_at(delivery("bob", copy), "/body")).status, 401);

  EXPECT_EQ(deliver(delivery("ann", original)), 202);
  EXPECT_EQ(deliver(delivery("bob", copy, {{"asForm", GetParam() != ForgeKind::gitlab}})), 202);
  course.wait_until_shown(original, "nothing to report");
  course.wait_until_shown(copy, "similar");

  const std::size_t requests = course.forge().seen("requests").size();
  EXPECT_EQ(deliver(delivery("ann", original)), 200);
  EXPECT_EQ(daemon->stop(), 0);
  EXPECT_EQ(course.forge().seen("requests").size(), requests);
  const std::vector<PushRecord> stored = course.stored("ann");
  ASSERT_EQ(stored.size(), 1U);
  EXPECT_EQ(stored[0].pusher, "ann-login");
  EXPECT_EQ(stored[0].source, PushSource::webhook);

  const ProcessResult sweep = run_process(course.watched(course.local().command({"sweep"})));
  EXPECT_EQ(sweep.exit_code, 0) << sweep.err;
  EXPECT_EQ(course.stored("bob").size(), 1U);
  EXPECT_EQ(course.forge().seen("statuses").size() + course.forge().seen("checkRuns").size(), 2U);
  const ProcessResult doctor = course.local().run({"doctor"});
  EXPECT_THAT(doctor.out, HasSubstr("cs101: 2"));
  course.expect_no_secret_in(daemon->log() + sweep.out + sweep.err + doctor.out + doctor.err);
}

TEST_F(Webhook, IgnoresWhatIsNoStudentsPushAndRefusesWhatWasAltered) {
  const std::string commit = course.push("ann", sample_answer(k_original));
  for (const char* repository : {"cs101/notes", "strangers/hw1-ann", "cs101/hw1-tutor", "cs101/hw1-ann/../../x"}) {
    EXPECT_EQ(deliver(delivery("ann", commit, {{"repository", repository}})), 200) << repository;
  }
  EXPECT_EQ(deliver(delivery("ann", "--upload-pack=x")), 400);
  boost::json::value webhook = delivery("ann", commit);
  webhook.at("headers").at("X-Gitea-Event") = "issues";
  EXPECT_EQ(deliver(webhook), 200);
  webhook = delivery("ann", commit);
  webhook.at("body").as_string() += " ";
  EXPECT_EQ(deliver(webhook), 401);
  EXPECT_EQ(daemon->stop(), 0);
  EXPECT_EQ(course.forge().seen("requests").size(), 0U);
}

TEST_F(Webhook, IsAnsweredBeforeTheFetchAndOutlivesAKillAndAnOutage) {
  const std::string commit = course.push("ann", sample_answer(k_original));
  course.forge().control("fault", {{"on", "info/refs"}, {"times", 1000}, {"reply", {{"status", 503}}}});
  EXPECT_EQ(deliver(delivery("ann", commit)), 202);
  const Timestamp answered = now();
  daemon->wait_for_log("put off a webhook");
  daemon.reset();

  course.forge().control("mend");
  start();
  course.wait_until_shown(commit, "success");
  EXPECT_LE(course.stored("ann").at(0).origin.received, answered);
}

TEST_F(Webhook, ACommitThatWasPushedAwayBeforeTheFetchStillCounts) {
  const std::string copy = course.push("bob", sample_answer(k_copy));
  git(course.local().work_tree("bob"), {"checkout", "--quiet", "--orphan", "afresh"});
  const std::string honest = course.push("bob", sample_answer(k_honest));
  deliver(delivery("bob", copy));
  deliver(delivery("bob", honest, {{"before", copy}}));
  course.wait_until_shown(honest, "success");
  const std::vector<PushRecord> stored = course.stored("bob");
  ASSERT_EQ(stored.size(), 2U);
  EXPECT_EQ(stored[0].origin.commit, copy);
  EXPECT_EQ(stored[0].origin.fate, Fate::overwritten);

  git(course.forge().repository("hw1-bob"), {"update-ref", "-d", "refs/heads/main"});
  deliver(delivery("bob", no_commit(), {{"before", honest}}));
  wait_until("the deletion is noted", [&] { return course.stored("bob").at(1).origin.fate == Fate::overwritten; });
}

TEST_F(Webhook, APushToTheTemplateIsTakenInAsStarterCode) {
  course.configure("", R"({forge: "hw1-{student}"})", clone_url(course.forge().settings(), "hw1-template"));
  daemon->reload();
  deliver(delivery("template", course.push("template", sample_answer(k_original))));
  deliver(delivery("ann", course.push("ann", sample_answer(k_original))));
  const std::string second = course.push("bob", sample_answer(k_original));
  deliver(delivery("bob", second));
  course.wait_until_shown(second, "success");
  EXPECT_THAT(course.shown(second), HasSubstr("nothing to report"));
  EXPECT_TRUE(course.stored("template").empty());
}

TEST_F(Webhook, ANewAssignmentsStarterIsFetchedWithoutASweep) {
  course.push("template", sample_starter());
  course.configure("", R"({forge: "hw1-{student}"})", clone_url(course.forge().settings(), "hw1-template"));
  daemon->reload();
  const std::string commit = course.push("ann", sample_answer(k_original));
  deliver(delivery("ann", commit));
  course.wait_until_shown(commit, "success");
  EXPECT_THAT(daemon->log(), testing::Not(HasSubstr("must wait")));
}

TEST(WebhookRoute, SharesNoWorkersWithTheStaffsPages) {
  const TestCourse course;
  Router router;
  Jobs jobs(1);
  Metrics metrics;
  LiveCourse live(course.config());
  Services services{.router = router, .jobs = jobs, .metrics = metrics, .live = live};
  add_forge_routes(services);
  add_staff_routes(services);
  const auto priority_of = [&](const char* method, const std::string& path) {
    Request request{.method = method, .path = path};
    const Route* route = router.find(request);
    return route != nullptr ? route->priority : throw Error("no route for {}", path);
  };
  for (const auto& [method, page] : {std::pair("GET", "overview"), {"GET", "pair"}, {"POST", "decisions"}}) {
    EXPECT_NE(priority_of(method, fmt::format("/v1/staff/assignments/hw1/{}", page)),
              priority_of("POST", "/v1/webhooks/push"));
  }
}

TEST(HookOnAForge, APushGetsItsStatusOnlyOnceItHasLanded) {
  const ForgeCourse course(ForgeKind::gitea);
  course.configure("", "git/hw1-{student}.git");
  course.forge().control("settings", {{"anyCommit", true}});
  course.local().enrol({"ann", "bob"});
  const Daemon daemon(course.local());
  const auto push = [&](const std::string& student, const char* answer) {
    std::string commit = commit_files(course.local().work_tree(student), sample_answer(answer));
    Command command = course.local().push_command(student);
    command.environment.insert({{"GITEA_REPO_USER_NAME", "cs101"}, {"GITEA_REPO_NAME", "hw1-" + student}});
    run_process(command);
    return commit;
  };

  const std::filesystem::path branch_rule = course.local().repository("ann") / "hooks/update";
  write_file(branch_rule, "#!/bin/sh\nexit 1\n");
  std::filesystem::permissions(branch_rule, std::filesystem::perms::owner_all);
  const std::string turned_away = push("ann", k_original);
  course.wait_until_shown(push("bob", k_honest), "success");
  EXPECT_EQ(course.stored("ann").size(), 1U);
  EXPECT_EQ(course.shown(turned_away), "");
}

TEST_F(Webhook, ReachesEachAssignmentOfASharedRepositoryAndOnlyTheTouchedOneSendsAStatus) {
  EXPECT_EQ(daemon->stop(), 0);
  course.share_repositories();
  start();
  const std::string original = course.push("ann", answer_named(k_original, "hw2/calc.c"));
  const std::string copy = course.push("bob", answer_named(k_copy, "hw2/calc.c"));
  EXPECT_EQ(deliver(delivery("ann", original)), 202);
  EXPECT_EQ(deliver(delivery("bob", copy)), 202);
  EXPECT_EQ(deliver(delivery("bob", copy)), 200);
  course.wait_until_shown(copy, "similar");
  const std::string statuses = boost::json::serialize(course.forge().seen("statuses"));
  EXPECT_THAT(statuses, testing::AllOf(HasSubstr("twinprint/hw2"), testing::Not(HasSubstr("twinprint/hw1"))));
  EXPECT_THAT(course.stored("bob"), testing::IsEmpty());
}

}  // namespace
}  // namespace twinprint::test
