#include <stdexcept>

#include <gmock/gmock.h>

#include "core/web/encodings.hpp"
#include "daemon/http/credential.hpp"
#include "daemon/http/dispatcher.hpp"
#include "daemon/http/rate_limiter.hpp"
#include "daemon/runtime/jobs.hpp"
#include "daemon/runtime/metrics.hpp"

namespace twinprint {
namespace {

using namespace std::chrono_literals;

std::optional<Response> admit_all(const Request& /*request*/) { return std::nullopt; }

TEST(Percent, EveryByteSurvivesTheRoundTripAndBrokenEscapesStay) {
  std::string bytes;
  for (int byte = 0; byte < 256; ++byte) {
    bytes += static_cast<char>(byte);
  }
  EXPECT_EQ(url_unescape(url_escape(bytes)), bytes);
  EXPECT_EQ(url_escape("a/b c~"), "a%2Fb%20c~");
  EXPECT_EQ(url_unescape("%4%zz%-1%41%4"), "%4%zz%-1A%4");
}

TEST(Base64, EveryLengthSurvivesTheRoundTripInBothAlphabets) {
  std::string bytes;
  for (int byte = 255; byte >= 0; --byte) {
    EXPECT_EQ(from_base64(base64(bytes)), bytes);
    EXPECT_EQ(from_base64url(base64url(bytes)), bytes);
    bytes += static_cast<char>(byte);
  }
  EXPECT_EQ(base64("\xff\xfe"), "//4=");
  EXPECT_EQ(base64url("\xff\xfe"), "__4");
  for (const char* bad : {"A", "AA=A", "__4",
                          "A\xff"
                          "AA"}) {
    EXPECT_EQ(from_base64(bad), std::nullopt) << bad;
  }
}

TEST(Form, DecodesAndKeepsTheFirstOfARepeatedName) {
  EXPECT_EQ(parse_form("a=1+2%2B&&b&a=3&c=x=y"), (Fields{{"a", "1 2+"}, {"b", ""}, {"c", "x=y"}}));
}

TEST(Router, MatchesWholeSegmentsAndDecodesParameters) {
  Router router;
  router.add({.method = "GET", .pattern = "/v1/{name}/report", .guard = admit_all});
  Request request{.method = "GET", .path = "/v1/a%2Fb/report"};
  ASSERT_NE(router.find(request), nullptr);
  EXPECT_EQ(request.parameters.get("name"), "a/b");
  for (const char* path : {"/v1//report", "/v1/a/report/", "/v1/a/b/report", "/v1/a/reports", "/v1/a/", ""}) {
    request.path = path;
    EXPECT_EQ(router.find(request), nullptr) << path;
  }
  Request post{.method = "POST", .path = "/v1/a/report"};
  EXPECT_EQ(router.find(post), nullptr);
  EXPECT_THROW(router.add({.method = "GET", .pattern = "/unguarded"}), std::logic_error);
}

TEST(Credential, ComesAsBearerOrBasicAndMustMatchWhole) {
  const auto token_in = [](const char* header) { return offered_token({.headers = {{"authorization", header}}}); };
  EXPECT_EQ(token_in("bEARER abc"), "abc");
  EXPECT_EQ(token_in("Basic dXNlcjpwOnc="), "p:w");
  EXPECT_EQ(token_in("Basic ===="), "");
  EXPECT_EQ(token_in("Basic dXNlcjpwOnc\xff"), "");
  EXPECT_EQ(token_in("Digest abc"), "");
  EXPECT_EQ(offered_user({.headers = {{"authorization", "Basic dXNlcjpwOnc="}}}), "user");
  EXPECT_TRUE(matches_secret("abc", "abc"));
  EXPECT_FALSE(matches_secret("ab", "abc"));
  EXPECT_FALSE(matches_secret("", ""));
  EXPECT_EQ(require_socket_or_token({.channel = Channel::network}, std::nullopt, "key").value().status, 401);
}

TEST(RateLimiter, AllowsABurstAndThenTheRateForEachKey) {
  RateLimiter limiter;
  const RateLimiter::Clock::time_point start(1h);
  EXPECT_EQ(limiter.take("a", 2, start), std::nullopt);
  EXPECT_EQ(limiter.take("a", 2, start), std::nullopt);
  EXPECT_EQ(limiter.take("a", 2, start + 10s), 20s);
  EXPECT_EQ(limiter.take("b", 2, start + 10s), std::nullopt);
  EXPECT_EQ(limiter.take("a", 2, start + 30s), std::nullopt);
  EXPECT_EQ(limiter.take("a", 2, start + 30s), 30s);
  EXPECT_EQ(limiter.take("a", 0, start + 30s), std::nullopt);
}

TEST(Dispatcher, HidesTheTextOfAFaultAndRefusesPastTheQueue) {
  Router router;
  Jobs jobs(1);
  Metrics metrics;
  const Dispatcher dispatcher(router, jobs, metrics, {});
  const Route route{.handler = [](const Request&) -> Response { throw std::runtime_error("a student's name"); }};
  Response first;
  Response second;
  dispatcher.dispatch(route, {}, [&](Response response) { first = std::move(response); });
  dispatcher.dispatch(route, {}, [&](Response response) { second = std::move(response); });
  jobs.start();
  jobs.stop();
  EXPECT_EQ(first.status, 500);
  EXPECT_THAT(first.body, testing::Not(testing::HasSubstr("student")));
  EXPECT_EQ(second.status, 503);
}

}  // namespace
}  // namespace twinprint
