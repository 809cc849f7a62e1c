#include <fmt/core.h>

#include "tests/e2e/push/connection.hpp"
#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;
using testing::StartsWith;

constexpr const char* k_hook_bearer = "Authorization: Bearer the-hook-token-0123456789";
constexpr const char* k_metrics_bearer = "Authorization: Bearer the-metrics-token-0123456789";

/// A course whose daemon is on loopback, with these further settings under `server`.
class NetworkCourse : public TestCourse {
 public:
  explicit NetworkCourse(const std::string& server = "", const std::string& listen = "127.0.0.1:0")
      : TestCourse(fmt::format("hook: {{deadline: 100s, token: {{file: hook.token}}}}\n"
                               "server: {{listen: \"{}\", metrics_token: {{file: metrics.token}}, {}}}",
                               listen, server)) {
    write_file(root() / "hook.token", "the-hook-token-0123456789\n");
    write_file(root() / "metrics.token", "the-metrics-token-0123456789\n");
  }

  void make_certificate() const {
    const ProcessResult made =
        run_process({.arguments = {"openssl", "req", "-x509", "-newkey", "ed25519", "-nodes", "-subj", "/CN=twinprint",
                                   "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", "key.pem", "-out", "cert.pem"},
                     .directory = root()});
    ASSERT_EQ(made.exit_code, 0) << made.err;
  }
};

constexpr const char* k_with_tls = "tls_certificate: cert.pem, tls_key: key.pem";

TEST(Network, IsOffUnlessAskedFor) {
  const TestCourse course;
  EXPECT_THAT(Daemon(course).log(), Not(HasSubstr("listening on")));
}

TEST(Network, EveryRouteButHealthNeedsItsOwnCredential) {
  const NetworkCourse course;
  const Daemon daemon(course);
  EXPECT_EQ(http({daemon.url() + "/v1/health"}).body, "{\"status\":\"ok\"}\n");
  for (const std::string header : {"X-None: 1", "Authorization: Bearer", "Authorization: Bearer wrong"}) {
    EXPECT_EQ(http({"--header", header, daemon.url() + "/metrics"}).status, 401);
    EXPECT_EQ(http({"--header", header, daemon.url() + "/v1/hook/check"}, "x").status, 401);
  }
  EXPECT_EQ(http({"--header", k_hook_bearer, daemon.url() + "/metrics"}).status, 401);
  EXPECT_EQ(http({"--header", k_metrics_bearer, daemon.url() + "/v1/hook/record"}, "x").status, 401);
  EXPECT_EQ(http({"--header", k_hook_bearer, daemon.url() + "/v1/hook/record"}, "x").status, 400);
  EXPECT_EQ(http({daemon.url() + "/v2/health"}).status, 404);
  EXPECT_THAT(http({"--header", k_metrics_bearer, daemon.url() + "/metrics"}).body,
              HasSubstr("\ntwinprint_requests_total{route=\"/metrics\",status=\"401\"} 4\n"));
  EXPECT_THAT(daemon.log(), Not(HasSubstr("token-0123")));
}

TEST(Network, TakesNoPathOnDisk) {
  const NetworkCourse course;
  course.add_students({"s01"});
  hand_in(course, "s01", "s01");
  const Daemon daemon(course);
  const auto post = [&](const std::string& route, const std::string& fields) {
    return http({"--header", k_hook_bearer, daemon.url() + route}, notice_of_main(course, "s01", fields)).status;
  };
  for (const std::string route : {"/v1/hook/check", "/v1/hook/record"}) {
    EXPECT_EQ(post(route, "repository " + course.repository("s01").string()), 400);
    EXPECT_EQ(post(route, "name hw1-s01\nquarantine " + (course.repository("s01") / "objects").string()), 400);
  }
  EXPECT_EQ(post("/v1/hook/check", "name hw1-s01"), 428);
  EXPECT_EQ(post("/v1/hook/record", "name hw1-s01"), 422);
  EXPECT_THAT(history(course, "s01"), IsEmpty());
}

TEST(Network, LimitsTheSizeOfARequest) {
  const NetworkCourse course("body_bytes: 100000");
  const Daemon daemon(course);
  const std::string route = daemon.url() + "/v1/hook/check";
  for (const std::string header : {"Expect:", "Expect: 100-continue", "Transfer-Encoding: chunked"}) {
    EXPECT_EQ(http({"--header", k_hook_bearer, "--header", header, route}, std::string(100'000, 'x')).status, 400);
    EXPECT_EQ(http({"--header", k_hook_bearer, "--header", header, route}, std::string(100'001, 'x')).status, 413);
  }
  EXPECT_EQ(http({"--header", "X-Long: " + std::string(20'000, 'x'), daemon.url() + "/v1/health"}).status, 431);
  const Connection nonsense(port_of(daemon.url()));
  nonsense.send("\x01\x02 nonsense\r\n\r\n");
  EXPECT_THAT(nonsense.receive(), StartsWith("HTTP/1.1 400"));
}

TEST(Network, DropsAClientThatStalls) {
  const NetworkCourse course("request_time: 200ms");
  const Daemon daemon(course);
  const Connection silent(port_of(daemon.url()));
  const Connection halfway(course.socket());
  halfway.send("POST /v1/hook/check HTTP/1.1\r\nContent-Length: 100\r\n\r\nhalf");
  EXPECT_EQ(silent.receive(), "");
  EXPECT_EQ(halfway.receive(), "");
}

TEST(Network, ClientsThatStallOrHangUpHoldUpNeitherPushesNorTheStop) {
  const NetworkCourse course("connections: 20, request_time: 200s");
  course.enrol({"s01"});
  Daemon daemon(course);
  const std::string half_request = "POST /v1/hook/check HTTP/1.1\r\nContent-Length: 100\r\n\r\nhalf";
  std::vector<Connection> stalled;
  for (int index = 0; index < 10; ++index) {
    stalled.emplace_back(course.socket()).send(half_request);
    Connection(course.socket()).send(half_request);
    Connection(course.socket()).send("GET /metrics HTTP/1.1\r\n\r\n");
    for (int more = 0; more < 3; ++more) {
      stalled.emplace_back(port_of(daemon.url()));
    }
  }
  EXPECT_EQ(hand_in(course, "s01", "s01"), "quiet");
  EXPECT_EQ(daemon.stop(), 0);
}

TEST(Network, NamesABusyPortAndABadCertificate) {
  const NetworkCourse first;
  const Daemon daemon(first);
  const NetworkCourse second("", fmt::format("127.0.0.1:{}", port_of(daemon.url())));
  EXPECT_THAT(second.run({"serve"}).err, HasSubstr("Choose another address in server.listen"));

  const NetworkCourse third(k_with_tls);
  write_files(third.root(), {{"cert.pem", "no certificate"}, {"key.pem", "no key"}});
  EXPECT_THAT(third.run({"serve"}).err, HasSubstr("Both must be PEM"));
  EXPECT_FALSE(fs::exists(third.socket()));
}

TEST(Network, TakesARenewedCertificateOnReload) {
  const NetworkCourse course(k_with_tls);
  course.make_certificate();
  const Daemon daemon(course);
  const auto health = [&] {
    return http({"--cacert", course.root() / "cert.pem", daemon.url() + "/v1/health"}).status;
  };
  EXPECT_EQ(health(), 200);
  course.make_certificate();
  EXPECT_EQ(health(), 0);
  daemon.reload();
  EXPECT_EQ(health(), 200);
}

/// A Git server, and a daemon with a folder of its own that it reaches over TLS.
class OtherHost : public testing::Test {
 protected:
  OtherHost() {
    checking.make_certificate();
    serving.enrol({"s02", "s06"});
  }

  ProcessResult flush() const {
    return run_process({.arguments = {program_path("twinprint-hook"), "flush", "--url", "https://" + address, "--spool",
                                      serving.spool(), "--token-file", checking.root() / "hook.token", "--ca-file",
                                      checking.root() / "cert.pem"}});
  }

  std::string address = fmt::format("127.0.0.1:{}", free_port());
  NetworkCourse checking{fmt::format("{}, requests_per_minute: 1", k_with_tls), address};
  TestCourse serving{
      fmt::format("hook: {{deadline: 100s, url: \"https://{0}\", token: {{file: {1}/hook.token}}, "
                  "ca_file: {1}/cert.pem}}",
                  address, checking.root().string())};
};

TEST_F(OtherHost, WhatWaitedIsSentBeforeTheNextPush) {
  EXPECT_EQ(hand_in(serving, "s02", "s02"), "later");
  EXPECT_EQ(flush().exit_code, 1);
  const Daemon daemon(checking);
  EXPECT_EQ(hand_in(serving, "s06", "s06"), "warned");
  serving.wait_for_empty_spool();
  EXPECT_EQ(flush().exit_code, 0);
  EXPECT_THAT(history(checking, "s02"), ElementsAre("main landed"));
  EXPECT_THAT(history(checking, "s06"), ElementsAre("main landed"));
  EXPECT_THAT(flagged_pairs(checking), ElementsAre("s02,s06"));
}

TEST_F(OtherHost, DoctorFindsTheDaemonAndWhatWaitsForIt) {
  EXPECT_EQ(hand_in(serving, "s02", "s02"), "later");
  EXPECT_THAT(serving.run({"doctor"}).out,
              testing::AllOf(HasSubstr("no daemon at https://" + address), HasSubstr("twinprint-hook flush")));
  const Daemon daemon(checking);
  const ProcessResult doctor = serving.run({"doctor", "--skip", "credentials"});
  EXPECT_EQ(doctor.exit_code, 0) << doctor.out;
  EXPECT_THAT(doctor.out, HasSubstr("answers at https://" + address));
}

TEST_F(OtherHost, TheTokenMayBeSavedAsWindowsDoes) {
  std::string utf16 = "\xFF\xFE";
  for (const char character : std::string("a-token-0123456789\r\n")) {
    utf16 += {character, '\0'};
  }
  const Daemon daemon(checking);
  write_file(checking.root() / "hook.token", utf16);
  EXPECT_EQ(hand_in(serving, "s02", "s02"), "quiet");
  write_file(checking.root() / "hook.token", "\xEF\xBB\xBF another-token-0123456789\r\n");
  EXPECT_EQ(hand_in(serving, "s06", "s06"), "warned");
  serving.wait_for_empty_spool();
}

TEST_F(OtherHost, APushPastTheRateLimitGoesInAndIsKept) {
  const Daemon daemon(checking);
  EXPECT_EQ(hand_in(serving, "s02", "s02"), "quiet");
  EXPECT_EQ(outcome(serving.push("s02", {})), "later");
  EXPECT_EQ(hand_in(serving, "s06", "s04"), "quiet");
  serving.wait_for_empty_spool();
  EXPECT_THAT(history(checking, "s02"), ElementsAre("main landed", "main landed"));
  EXPECT_EQ(metric(checking, R"(twinprint_requests_total{route="/v1/hook/check",status="429"})"), "1");
}

}  // namespace
}  // namespace twinprint::test
