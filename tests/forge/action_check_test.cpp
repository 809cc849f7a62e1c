#include <sstream>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/web/json_fields.hpp"
#include "tests/e2e/support/daemon.hpp"
#include "tests/forge/action_job.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/// What a student's job is, and what becomes of it.
struct StudentJob {
  std::string student;
  std::string commit;
  boost::json::object claims;  ///< In place of the usual ones.
  std::map<std::string, std::string> inputs;
  std::map<std::string, std::string> environment;
};

struct JobResult {
  int exit_code = 0;
  std::string log;
  std::string verdict;
  std::string lines;
  std::string summary;
};

class ActionCheck : public testing::Test {
 protected:
  boost::json::object claims_of(const StudentJob& job) const {
    boost::json::object claims{{"aud", "twinprint"},
                               {"actor", job.student},
                               {"event_name", "push"},
                               {"ref", "refs/heads/main"},
                               {"sha", job.commit},
                               {"repository", "cs101/hw1-" + job.student},
                               {"repository_id", "id-" + job.student},
                               {"repository_owner_id", k_owner_id}};
    for (const auto& [name, value] : job.claims) {
      claims[name] = value;
    }
    return claims;
  }

  JobResult run(const StudentJob& wish) const {
    ActionJob job(course, course.local().work_tree(wish.student));
    job.context["inputs.server"] = daemon.url();
    job.context["inputs.timeout"] = "120";
    job.environment["ACTIONS_ID_TOKEN_REQUEST_URL"] = course.forge().url() + "/_runner/token?api-version=2.0";
    job.environment["ACTIONS_ID_TOKEN_REQUEST_TOKEN"] =
        text_at(course.forge().control("job", {{"claims", claims_of(wish)}}), "");
    job.environment["GITHUB_EVENT_NAME"] = "push";
    job.environment["GITHUB_REPOSITORY"] = "cs101/hw1-" + wish.student;
    job.environment["GITHUB_SHA"] = wish.commit;
    for (const auto& [name, value] : wish.inputs) {
      job.context.at("inputs." + name) = value;
    }
    for (const auto& [name, value] : wish.environment) {
      job.environment[name] = value;
    }
    const ProcessResult result = job.run_step("check");
    return {result.exit_code, result.out + result.err, job.context["steps.check.outputs.verdict"],
            job.context["steps.check.outputs.lines"], job.summary()};
  }

  StudentJob pushed(const std::string& student, const Files& files) const {
    return {.student = student, .commit = course.push(student, files)};
  }

  void expect_notice(StudentJob job, const std::string& cause) const {
    job.inputs["fail-on-match"] = "true";
    const JobResult result = run(job);
    EXPECT_EQ(result.exit_code, 0);
    EXPECT_EQ(result.verdict, "unchecked");
    EXPECT_THAT(result.log, AllOf(StartsWith("::notice "), HasSubstr(cause)));
    EXPECT_EQ(std::ranges::count(result.log, '\n'), 1) << result.log;
  }

  /// The objects of a commit whose line in rev-list's output does not hold `without`.
  std::string objects_of(const StudentJob& job, const std::string& without = "nothing") const {
    const std::filesystem::path tree = course.local().work_tree(job.student);
    Command cat = git_command(tree, {"cat-file", "--batch"});
    std::istringstream listed(git(tree, {"rev-list", "--objects", "--no-walk", job.commit}));
    for (std::string line; std::getline(listed, line);) {
      if (line.find(without) == std::string::npos) {
        cat.input += line.substr(0, line.find(' ')) + "\n";
      }
    }
    return run_process(cat).out;
  }

  HttpResult upload(const StudentJob& job, const std::string& objects, boost::json::object wish = {},
                    const std::string& query = "") const {
    wish["claims"] = claims_of(job);
    const std::string token = text_at(course.forge().control("token", wish), "");
    return http({"--header", "Authorization: Bearer " + token, daemon.url() + "/v1/action/check" + query}, objects);
  }

  ForgeCourse course{ForgeKind::github};
  Daemon daemon{course.watched(course.local().command({"serve"}))};
};

TEST_F(ActionCheck, ShowsACopyItsOwnLinesAndNothingOfOthers) {
  StudentJob first = pushed("original-author", answer_named(k_original, "private-name.c"));
  first.inputs["fail-on-match"] = "true";
  const JobResult clear = run(first);
  EXPECT_EQ(clear.exit_code, 0);
  EXPECT_EQ(clear.verdict, "clear") << clear.log;
  EXPECT_EQ(clear.lines, "[]");

  StudentJob copy = pushed("bob", sample_answer(k_copy));
  const JobResult warned = run(copy);
  EXPECT_EQ(warned.exit_code, 0);
  EXPECT_EQ(warned.verdict, "similar");
  EXPECT_THAT(warned.log, StartsWith("::warning file=calc.c,line="));
  EXPECT_EQ(text_at(parse_or_null(warned.lines), "/0/path"), "calc.c");
  EXPECT_THAT(warned.summary, HasSubstr("calc.c:"));
  EXPECT_THAT(warned.log + warned.lines + warned.summary,
              AllOf(Not(HasSubstr("original-author")), Not(HasSubstr("private-name")), Not(HasSubstr(first.commit))));

  copy.inputs["fail-on-match"] = "true";
  EXPECT_EQ(run(copy).exit_code, 1);
  EXPECT_EQ(run(first).verdict, "clear");
  EXPECT_EQ(course.stored("bob").size(), 1U);
  course.wait_until_shown(copy.commit, "neutral");
  course.wait_until_shown(first.commit, "success");

  course.local().output(
      {"review", "dismiss", "--assignment", "hw1", "original-author", "bob", "--note", "a shared lab"});
  course.wait_until_shown(copy.commit, "success");
  EXPECT_EQ(daemon.stop(), 0);
  course.expect_no_secret_in(daemon.log() + clear.log + warned.log + warned.summary);
}

TEST_F(ActionCheck, AFileNameThatLooksLikeACommandStaysText) {
  run(pushed("ann", sample_answer(k_original)));
  const JobResult result = run(pushed("bob", answer_named(k_copy, "a,b\n::error::one\r##[error]two%0A::error::3.c")));
  EXPECT_EQ(result.verdict, "similar");
  EXPECT_THAT(result.log,
              AllOf(HasSubstr("two"), Not(HasSubstr("::error")), Not(HasSubstr("##[")), Not(HasSubstr("\r"))));

  const std::string hostile = "bad\n::error::one ##[error]two";
  course.forge().control("fault", {{"on", "/v1/action"}, {"reply", {{"status", 502}, {"body", hostile}}}});
  StudentJob behind_proxy = pushed("cyd", sample_answer(k_honest));
  behind_proxy.inputs["server"] = course.forge().url();
  expect_notice(behind_proxy, "## [error]two");
}

TEST_F(ActionCheck, ChecksTheHeadOfAPullRequestFromAShallowCheckoutOfItsMerge) {
  run(pushed("ann", sample_answer(k_original)));
  const std::filesystem::path tree = course.local().work_tree("bob");
  const std::string base = course.push("bob", sample_starter());
  const std::string head = commit_files(tree, sample_answer(k_copy));
  const std::string merge = git(tree, {"commit-tree", "-p", base, "-p", head, "-m", "Test merge", base + "^{tree}"});
  const std::string origin = course.forge().repository("hw1-bob");
  git(tree, {"push", "--quiet", origin, merge + ":refs/heads/merge"});
  git(tree, {"clone", "--quiet", "--depth=1", "--branch=merge", "file://" + origin, tree / "shallow"});
  write_file(tree / "event.json", fmt::format(R"({{"pull_request": {{"head": {{"sha": "{}"}}}}}})", head));

  StudentJob job{.student = "bob",
                 .commit = merge,
                 .environment = {{"GITHUB_EVENT_NAME", "pull_request"},
                                 {"GITHUB_EVENT_PATH", tree / "event.json"},
                                 {"GITHUB_WORKSPACE", tree / "shallow"}}};
  expect_notice(job, "403");
  job.claims = {{"event_name", "pull_request"}, {"ref", "refs/pull/7/merge"}};
  const JobResult result = run(job);
  EXPECT_EQ(result.verdict, "similar") << result.log;
  EXPECT_EQ(course.stored("bob").at(0).origin.commit, head);
  EXPECT_EQ(course.stored("bob").at(0).origin.ref, "refs/pull/7/head");
  course.wait_until_shown(head, "neutral");
  EXPECT_EQ(daemon.stop(), 0);
  course.expect_no_secret_in(result.log);
}

TEST_F(ActionCheck, NeedsNoCheckoutAndSendsALargeSourceFileWhenAsked) {
  run(pushed("ann", sample_answer(k_original)));
  Files padded = sample_answer(k_copy);
  padded["calc.c"] += std::string(1U << 20U, '\n');
  StudentJob job = pushed("bob", padded);
  job.environment["GITHUB_WORKSPACE"] = course.forge().folder() / "empty";
  std::filesystem::create_directory(course.forge().folder() / "empty");
  EXPECT_EQ(run(job).verdict, "similar");
  EXPECT_THAT(daemon.log(), HasSubstr("left out"));
}

TEST_F(ActionCheck, TakesASha256Repository) {
  run(pushed("ann", sample_answer(k_original)));
  const std::filesystem::path tree = course.local().work_tree("bob");
  git(course.local().root(), {"init", "--quiet", "--object-format=sha256", tree});
  const StudentJob job{.student = "bob", .commit = commit_files(tree, sample_answer(k_copy))};
  EXPECT_EQ(job.commit.size(), 64U);
  EXPECT_EQ(run(job).verdict, "similar");
}

TEST_F(ActionCheck, TroubleIsANoticeAndAGreenBuild) {
  const StudentJob job = pushed("ann", sample_answer(k_original));
  const auto with_input = [&](const char* name, const std::string& value) {
    StudentJob changed = job;
    changed.inputs[name] = value;
    return changed;
  };
  expect_notice({.student = "ann", .commit = job.commit, .environment = {{"ACTIONS_ID_TOKEN_REQUEST_URL", ""}}},
                "id-token");
  expect_notice({.student = "ann", .commit = job.commit, .environment = {{"ACTIONS_ID_TOKEN_REQUEST_TOKEN", "stale"}}},
                "no OIDC token");
  expect_notice({.student = "ann", .commit = std::string(40, 'b')}, "cannot be fetched");
  expect_notice(with_input("server", ""), "names no daemon");
  expect_notice(with_input("server", "ftp" + course.forge().elsewhere().substr(std::string("http").size())),
                "HTTPS only");
  expect_notice(with_input("audience", "other & more"), "another audience");
  course.forge().control("fault", {{"on", "/v1/action"}, {"reply", {{"status", 200}, {"body", "a login page"}}}});
  expect_notice(with_input("server", course.forge().url()), "not twinprint's");
  EXPECT_EQ(run(with_input("mode", "chek")).exit_code, 2);
  EXPECT_EQ(run(with_input("fail-on-match", "yes")).exit_code, 2);

  course.forge().control("fault", {{"on", "/v1/action"}, {"act", "lose-reply"}, {"reply", {{"status", 200}}}});
  expect_notice(with_input("server", course.forge().url()), "cannot be reached");
  daemon.stop();
  expect_notice(job, "cannot be reached");
}

TEST_F(ActionCheck, RefusesBadTokensAndWhatIsNotTheTokensCommit) {
  const StudentJob earlier = pushed("ann", sample_answer(k_honest));
  const StudentJob job = pushed("ann", sample_answer(k_original));
  const std::string objects = objects_of(job);
  const auto status_with = [&](const boost::json::object& claims) {
    return upload({.student = "ann", .commit = job.commit, .claims = claims}, objects).status;
  };
  EXPECT_EQ(http({daemon.url() + "/v1/action/check"}, objects).status, 401);
  EXPECT_EQ(status_with({{"exp", 1'000}}), 401);
  EXPECT_EQ(status_with({{"aud", "other"}}), 401);
  EXPECT_EQ(status_with({{"repository_owner_id", "78"}}), 403);
  EXPECT_EQ(status_with({{"repository", "cs101/notes"}}), 404);
  EXPECT_EQ(status_with({{"repository", "strangers/hw1-ann"}}), 404);
  EXPECT_EQ(upload(job, objects, {{"header", {{"alg", "none"}}}, {"signer", "nobody"}}).status, 401);

  EXPECT_EQ(upload(job, objects_of(earlier)).status, 403);
  EXPECT_EQ(upload(job, objects + objects_of(earlier), {}, "?commit=" + earlier.commit).status, 403);
  EXPECT_EQ(upload(job, objects, {}, "?commit=HEAD").status, 403);
  EXPECT_EQ(upload(job, objects_of(job, "calc.c")).status, 422);
  std::string altered = objects;
  altered.at(altered.find("#include")) = ' ';
  EXPECT_EQ(upload(job, altered).status, 400);
  EXPECT_TRUE(course.stored("ann").empty());
  EXPECT_EQ(upload(job, objects).status, 200);
}

TEST_F(ActionCheck, TheStudentComesFromTheTokensRepositoryId) {
  const StudentJob job = pushed("ann", sample_answer(k_original));
  EXPECT_EQ(upload(job, objects_of(job), {}, "?student=bob").status, 200);
  StudentJob renamed = pushed("ann", sample_answer(k_copy));
  renamed.claims = {{"repository", "cs101/hw1-bob"}, {"actor", "bob"}};
  EXPECT_THAT(upload(renamed, objects_of(renamed)).body, HasSubstr(R"("verdict":"clear")"));
  EXPECT_EQ(course.stored("ann").size(), 2U);
  EXPECT_TRUE(course.stored("bob").empty());

  EXPECT_EQ(run(pushed("tutor", sample_answer(k_original))).verdict, "clear");
  EXPECT_TRUE(course.stored("tutor").empty());
}

TEST_F(ActionCheck, LimitsEachRepositoryAlone) {
  course.configure("server: {listen: \"127.0.0.1:0\", requests_per_minute: 1}");
  daemon.reload();
  const StudentJob ann = pushed("ann", sample_answer(k_original));
  const StudentJob bob = pushed("bob", sample_answer(k_honest));
  const std::string objects = objects_of(ann);
  EXPECT_EQ(upload(ann, "junk").status, 400);
  const HttpResult limited = upload(ann, objects);
  EXPECT_EQ(limited.status, 429);
  EXPECT_THAT(limited.head, HasSubstr("Retry-After"));
  EXPECT_EQ(upload(bob, objects_of(bob)).status, 200);
}

TEST_F(ActionCheck, AsksTheAssignmentsOfASharedRepositoryThatTheCommitTouched) {
  course.share_repositories();
  daemon.reload();
  EXPECT_EQ(run(pushed("ann", answer_named(k_original, "hw2/calc.c"))).verdict, "clear");
  const StudentJob copy = pushed("bob", answer_named(k_copy, "hw2/calc.c"));
  EXPECT_THAT(run(copy).lines, HasSubstr("hw2/calc.c"));
  EXPECT_EQ(run(copy).verdict, "similar");
  EXPECT_EQ(run(pushed("bob", answer_named(k_honest, "hw1/calc.c"))).verdict, "clear");
  EXPECT_THAT(course.stored("bob"), testing::SizeIs(1));
}

}  // namespace
}  // namespace twinprint::test
