#include <future>

#include <gmock/gmock.h>

#include "ci/forge/forge.hpp"
#include "ci/forge/forge_error.hpp"
#include "ci/forge/http_client.hpp"
#include "core/report/student_text.hpp"
#include "core/web/json_fields.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/forge/stand_in.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

CommitStatus status_of(const std::string& verdict) {
  return {.repository = "hw1-ann",
          .commit = std::string(40, 'a'),
          .ref = "refs/heads/main",
          .view = StudentView::from_json(R"({"lines":[],"verdict":")" + verdict + "\"}")};
}

class EachForge : public testing::TestWithParam<ForgeKind> {
 protected:
  StandIn forge{GetParam()};
};

INSTANTIATE_TEST_SUITE_P(Kinds, EachForge, testing::Values(ForgeKind::github, ForgeKind::gitlab, ForgeKind::gitea));

TEST_P(EachForge, ListsEveryPageAndWaitsWhenNoRequestsRemain) {
  forge.control("settings", {{"extraRepositories", 250}, {"requestsPerWindow", 2}, {"windowSeconds", 0}});
  const std::vector<std::string> names = forge.client(forge.settings())->repositories();
  EXPECT_EQ(names.size(), 250U);
  EXPECT_THAT(names, testing::IsSupersetOf({"extra-0", "extra-249"}));
  EXPECT_EQ(forge.requests_with("GET"), GetParam() == ForgeKind::gitea ? 5U : 3U);
}

TEST_P(EachForge, OnlyARefusalFailsAStatusAndWritesKeepTheirDistance) {
  forge.control("settings", {{"anyCommit", true}, {"writeGapMilliseconds", 100}});
  ForgeSettings settings = forge.settings();
  settings.limits.write_gap_milliseconds = 100;
  std::vector<std::string> states;
  for (const char* verdict : {"clear", "similar", "refused"}) {
    forge.client(settings)->post(status_of(verdict));
    const boost::json::value sent = forge.seen("statuses").back();
    states.push_back(text_at(sent, "/state"));
    EXPECT_EQ(text_at(sent, "/description"), student_headline(status_of(verdict).view));
    EXPECT_EQ(text_at(sent, "/name"), "twinprint");
    EXPECT_EQ(text_at(sent, "/ref"), GetParam() == ForgeKind::gitlab ? "main" : "");
  }
  EXPECT_THAT(states,
              testing::ElementsAre("success", "success", GetParam() == ForgeKind::gitlab ? "failed" : "failure"));
}

TEST_P(EachForge, LendsGitItsCredentialButNotForARedirect) {
  commit_files(forge.folder() / "work", {{"a.c", "int a;\n"}});
  git(forge.folder() / "work", {"push", "--quiet", forge.repository("hw1-ann"), "HEAD:main"});
  Command list = git_command(forge.folder(), {"ls-remote", clone_url(forge.settings(), "hw1-ann")});
  list.environment["GIT_TERMINAL_PROMPT"] = "0";
  EXPECT_NE(run_process(list).exit_code, 0);

  list.environment.merge(forge.client(forge.settings())->git_environment());
  EXPECT_THAT(run_process(list).out, HasSubstr("refs/heads/main"));

  const std::string target = forge.elsewhere() + "/a.git/info/refs?service=git-upload-pack";
  forge.control("fault", {{"on", "info/refs"}, {"reply", {{"status", 301}, {"headers", {{"location", target}}}}}});
  EXPECT_NE(run_process(list).exit_code, 0);
}

TEST(ForgeClient, ListsGitLabSubgroups) {
  const StandIn forge(ForgeKind::gitlab);
  forge.repository("ann/ann-hw1");
  forge.repository("hw1-bob");
  EXPECT_THAT(forge.client(forge.settings())->repositories(), testing::ElementsAre("ann/ann-hw1", "hw1-bob"));
}

TEST(ForgeClient, ObeysRetryAfterOn403And429AndTriesAgainAfter5xx) {
  const StandIn forge(ForgeKind::github);
  forge.control("settings", {{"extraRepositories", 250}});
  forge.control("fault", {{"on", "asc$"}, {"reply", {{"status", 403}, {"headers", {{"retry-after", "1"}}}}}});
  forge.control("fault", {{"on", "page=2"}, {"reply", {{"status", 429}, {"headers", {{"retry-after", "1"}}}}}});
  forge.control("fault", {{"on", "page=3"}, {"reply", {{"status", 502}}}});
  EXPECT_EQ(forge.client(forge.settings())->repositories().size(), 250U);
  EXPECT_EQ(forge.requests_with("GET"), 6U);
}

TEST(ForgeClient, ALongWaitBindsOtherClientsOfTheStore) {
  const StandIn forge(ForgeKind::gitea);
  forge.control("fault", {{"on", "GET"}, {"reply", {{"status", 429}, {"headers", {{"retry-after", "3000"}}}}}});
  EXPECT_THAT(error_of([&] { forge.client(forge.settings())->repositories(); }), HasSubstr("rate limit"));
  EXPECT_THAT(error_of([&] { forge.client(forge.settings())->post(status_of("clear")); }), HasSubstr("rate limit"));
  EXPECT_EQ(forge.seen("requests").size(), 1U);
}

TEST(ForgeClient, KeepsToTheWritesOfAnHour) {
  const StandIn forge(ForgeKind::gitea);
  forge.control("settings", {{"anyCommit", true}, {"writesPerHour", 2}});
  ForgeSettings settings = forge.settings();
  settings.limits.writes_per_hour = 2;
  const auto post = [&] { return error_of([&] { forge.client(settings)->post(status_of("clear")); }); };
  EXPECT_EQ(post(), "");
  EXPECT_EQ(post(), "");
  EXPECT_THAT(post(), HasSubstr("rate limit"));
}

TEST(ForgeClient, AnOddlyNamedRepositoryDoesNotSpoilTheListing) {
  const StandIn forge(ForgeKind::gitea);
  forge.repository("...");
  forge.repository("hw1-ann");
  EXPECT_THAT(forge.client(forge.settings())->repositories(), testing::ElementsAre("...", "hw1-ann"));
}

TEST(ForgeClient, FollowsRedirectsAndLinksOnItsOwnHostOnly) {
  const StandIn forge(ForgeKind::gitea);
  const auto client = forge.client(forge.settings());
  const auto next_reply = [&](int status, const char* header, const std::string& value) {
    forge.control(
        "fault",
        {{"on", "."}, {"reply", {{"status", status}, {"headers", {{header, value}}}, {"body", boost::json::array()}}}});
  };
  next_reply(301, "location", forge.elsewhere() + "/repos");
  EXPECT_THAT(error_of([&] { client->repositories(); }), HasSubstr("no other host"));
  next_reply(200, "link", "<" + forge.elsewhere() + "/repos>; rel=\"next\"");
  EXPECT_THAT(error_of([&] { client->repositories(); }), HasSubstr("no other host"));
  next_reply(200, "link", "</api/v1/orgs/cs101/repos?limit=50>; rel=\"next\"");
  EXPECT_THAT(error_of([&] { client->repositories(); }), HasSubstr("never end"));

  forge.control("settings", {{"anyCommit", true}});
  next_reply(307, "location", "/api/v1/repos/cs101/renamed/statuses/abc");
  client->post(status_of("clear"));
  EXPECT_EQ(text_at(forge.seen("statuses").at(0), "/repository"), "renamed");
}

TEST(ForgeClient, TrustsAPrivateAuthorityOnlyWhenToldTo) {
  const StandIn forge(ForgeKind::gitlab);
  forge.repository("hw1-ann");
  const std::filesystem::path certificate = forge.folder() / "certificate.pem";
  const ProcessResult key =
      run_process({.arguments = {"openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256",
                                 "-nodes", "-subj", "/CN=forge", "-addext", "subjectAltName=IP:127.0.0.1", "-keyout",
                                 "-", "-out", certificate}});
  ForgeSettings settings = forge.settings();
  settings.url = text_at(forge.control("tls", {{"key", key.out}, {"cert", read_file(certificate)}}), "");
  EXPECT_THAT(error_of([&] { forge.client(settings, {})->repositories(); }),
              HasSubstr("certificate or SSH remote key"));

  settings.ca_file = certificate;
  EXPECT_THAT(forge.client(settings)->repositories(), testing::ElementsAre("hw1-ann"));
  Command list = git_command(forge.folder(), {"ls-remote", clone_url(settings, "hw1-ann")});
  list.environment.merge(forge.client(settings)->git_environment());
  EXPECT_EQ(run_process(list).exit_code, 0);
}

TEST(ForgeClient, ASilentForgeMeetsTheDeadlineOrAStop) {
  const StandIn forge(ForgeKind::gitea);
  forge.control("fault", {{"on", "."}, {"times", 2}, {"act", "hang"}});
  std::stop_source stop;
  const auto stoppable = make_forge(forge.settings(), {.store = forge.folder() / "pace", .stop = stop.get_token()});
  auto stopped = std::async(std::launch::async, [&] { return error_of([&] { stoppable->repositories(); }); });
  wait_until("the request arrives", [&] { return forge.requests_with("GET") == 1; });
  stop.request_stop();
  EXPECT_THAT(stopped.get(), HasSubstr("aborted"));

  ForgeSettings hasty = forge.settings();
  hasty.limits.request_seconds = 1;
  EXPECT_THAT(error_of([&] { forge.client(hasty)->post(status_of("clear")); }), HasSubstr("Timeout"));
}

TEST(ForgeClient, NamesWhatIsWrongWithACredentialButNotTheCredential) {
  const StandIn forge(ForgeKind::github);
  const auto fault = [&](const ForgeSettings& settings) {
    return error_of([&] { forge.client(settings)->check_access(); });
  };
  EXPECT_EQ(fault(forge.settings()), "");
  write_file(forge.folder() / "token", "stale-secret\n");
  EXPECT_THAT(fault(forge.settings()),
              AllOf(HasSubstr("401"), HasSubstr("forge.token"), Not(HasSubstr("stale-secret"))));
  write_file(forge.folder() / "token", "stale-secret\r\nX-Header: 1");
  EXPECT_THAT(fault(forge.settings()), AllOf(HasSubstr("on one line"), Not(HasSubstr("stale-secret"))));

  ForgeSettings app = forge.app_settings();
  EXPECT_EQ(fault(app), "");
  forge.control("settings", {{"appPermissions", {{"contents", "read"}}}});
  EXPECT_THAT(fault(app), HasSubstr("Checks: read and write"));
  app.owner = "another";
  EXPECT_THAT(fault(app), HasSubstr("must be installed in another"));
  app.app->id = "1";
  EXPECT_THAT(fault(app), AllOf(HasSubstr("401"), Not(HasSubstr("eyJ"))));
  write_file(forge.folder() / "app.pem", "stale-secret");
  EXPECT_THAT(fault(app), AllOf(HasSubstr("no usable RSA private key"), Not(HasSubstr("stale-secret"))));
}

TEST(ForgeAddresses, GoWithTheForgesOwn) {
  EXPECT_EQ(api_url({.url = "https://github.com"}), "https://api.github.com");
  EXPECT_EQ(oidc_issuer({.url = "https://github.com"}), "https://token.actions.githubusercontent.com");
  EXPECT_EQ(api_url({.url = "https://git.example"}), "https://git.example/api/v3");
  EXPECT_EQ(api_url({.url = "https://git.example", .api_url = "https://api.example"}), "https://api.example");
}

TEST(ForgeAddresses, AnOriginIsSchemeHostAndPort) {
  const std::string base = "https://git.example/api/a";
  EXPECT_EQ(resolve_on_same_origin(base, "b?page=2"), "https://git.example/api/b?page=2");
  EXPECT_TRUE(resolve_on_same_origin(base, "https://GIT.example:443/b"));
  for (const char* other : {"http://git.example/b", "https://git.example:8443/b", "//other.example/b", "",
                            "https://git.example.other.example/", "https://git.example@other.example/"}) {
    EXPECT_FALSE(resolve_on_same_origin(base, other)) << other;
  }
}

TEST(ForgeAddresses, ANameCannotLeadAwayFromTheOwner) {
  const ForgeSettings settings{.owner = "uni/cs101"};
  EXPECT_EQ(name_under_owner(settings, "Uni/CS101/ann/hw1.v2"), "ann/hw1.v2");
  for (const char* name : {"uni/cs1010/a", "uni/cs101/", "uni/cs101/../b", "uni/cs101/a//b", "uni/cs101/a?b",
                           "uni/cs101/%2e%2e", "uni/cs101/a\nb"}) {
    EXPECT_FALSE(name_under_owner(settings, name)) << name;
  }
}

}  // namespace
}  // namespace twinprint::test
