#include "daemon/forge/job_token.hpp"

#include <gmock/gmock.h>

#include "core/web/json_fields.hpp"
#include "tests/forge/stand_in.hpp"

namespace twinprint::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::StartsWith;

class JobToken : public testing::Test {
 protected:
  JobToken() { settings.oidc = OidcSettings{.owner_id = "77"}; }

  std::string mint(const boost::json::object& changes = {}, const boost::json::object& header = {},
                   const char* signer = "issuer") const {
    boost::json::object claims{{"aud", "twinprint"},           {"repository", "cs101/hw1-ann"}, {"repository_id", "5"},
                               {"repository_owner_id", "77"},  {"ref", "refs/heads/a"},         {"sha", "abc"},
                               {"exp", second_of(start + 48h)}};
    for (const auto& [name, value] : changes) {
      claims[name] = value;
    }
    return text_at(issuer.control("token", {{"claims", claims}, {"header", header}, {"signer", signer}}), "");
  }

  /// The repository that the token vouches for, or else the refusal.
  std::string outcome(const std::string& token, std::chrono::seconds later = 10min) {
    const auto verified = verify_job_token(token, settings, keys, start + later);
    const auto* refusal = std::get_if<Response>(&verified);
    return refusal != nullptr ? std::to_string(refusal->status) + " " + refusal->body
                              : std::get<JobIdentity>(verified).repository;
  }

  static std::int64_t second_of(Timestamp time) { return time.time_since_epoch() / 1s; }
  std::size_t key_fetches() const { return issuer.requests_with("/jwks"); }

  StandIn issuer{ForgeKind::github};
  ForgeSettings settings = issuer.settings();
  IssuerKeys keys;
  Timestamp start = now();
};

TEST_F(JobToken, EveryClaimIsChecked) {
  EXPECT_EQ(outcome(mint()), "cs101/hw1-ann");
  EXPECT_EQ(outcome(mint({{"aud", boost::json::array{"other", "twinprint"}}})), "cs101/hw1-ann");
  EXPECT_THAT(outcome(mint({{"exp", second_of(start + 8min)}})), StartsWith("401 the token has expired"));
  EXPECT_THAT(outcome(mint({{"exp", nullptr}})), StartsWith("401 the token has expired"));
  EXPECT_THAT(outcome(mint({{"nbf", second_of(start + 12min)}})), StartsWith("401 the token is not valid yet"));
  EXPECT_THAT(outcome(mint({{"aud", "other"}})), StartsWith("401 the token is for another audience"));
  EXPECT_THAT(outcome(mint({{"iss", issuer.elsewhere()}})), StartsWith("401 the token is from another issuer"));
  EXPECT_THAT(outcome(mint({{"repository_owner_id", "78"}})), StartsWith("403 the repository has another owner"));
  EXPECT_THAT(outcome(mint({{"sha", nullptr}})), StartsWith("401 the token names no"));
  EXPECT_EQ(key_fetches(), 1U);
}

TEST_F(JobToken, OnlyTheIssuersRs256SignatureCounts) {
  const std::string good = mint();
  const std::string other = mint({{"repository", "cs101/hw1-bob"}});
  const std::string altered = other.substr(0, other.rfind('.')) + good.substr(good.rfind('.'));
  EXPECT_EQ(outcome(good), "cs101/hw1-ann");
  EXPECT_FALSE(screen_job_token(good, settings, keys, start + 10min));
  for (const std::string& bad : {mint({}, {{"alg", "none"}}, "nobody"), mint({}, {}, "nobody"),
                                 mint({}, {{"alg", "HS256"}}, "publicKeyAsSecret"), mint({}, {{"alg", "XX999"}}),
                                 mint({}, {{"jku", issuer.elsewhere()}}, "stranger"), altered, good + ".",
                                 good + "\xff", good.substr(0, good.size() - 2), std::string(".."), std::string()}) {
    EXPECT_THAT(outcome(bad), StartsWith("401")) << bad;
    EXPECT_TRUE(screen_job_token(bad, settings, keys, start + 10min)) << bad;
  }
}

TEST_F(JobToken, FollowsARotationButUnknownKeysCannotFloodTheIssuer) {
  const std::string old_token = mint();
  EXPECT_EQ(outcome(old_token, 10min), "cs101/hw1-ann");
  issuer.control("rotate-key");
  EXPECT_EQ(outcome(mint(), 11min), "cs101/hw1-ann");
  for (int attempt = 0; attempt < 5; ++attempt) {
    EXPECT_THAT(outcome(mint({}, {{"kid", std::to_string(attempt)}}), 11min + 30s), HasSubstr("signature"));
  }
  EXPECT_THAT(outcome(old_token, 11min + 30s), HasSubstr("signature"));
  EXPECT_EQ(key_fetches(), 2U);
}

TEST_F(JobToken, CachedKeysBridgeAnOutageForADay) {
  const std::string token = mint();
  EXPECT_EQ(outcome(token), "cs101/hw1-ann");
  issuer.control("fault", {{"on", "/jwks"}, {"times", 2}, {"reply", {{"status", 500}}}});
  EXPECT_EQ(outcome(token, 2h), "cs101/hw1-ann");
  EXPECT_EQ(key_fetches(), 2U);
  EXPECT_THAT(outcome(token, 25h), StartsWith("503"));
  EXPECT_EQ(outcome(token, 26h), "cs101/hw1-ann");

  issuer.control("fault",
                 {{"on", "openid"}, {"reply", {{"status", 200}, {"body", {{"jwks_uri", issuer.elsewhere()}}}}}});
  EXPECT_THAT(outcome(mint({}, {{"kid", "new"}}), 27h), StartsWith("503"));
}

}  // namespace
}  // namespace twinprint::test
