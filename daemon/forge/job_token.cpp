#include "daemon/forge/job_token.hpp"

#include <algorithm>
#include <utility>

#include "ci/forge/forge.hpp"
#include "ci/forge/jwt.hpp"
#include "core/web/json_fields.hpp"
#include "daemon/http/credential.hpp"

namespace twinprint {
namespace {

constexpr std::int64_t k_clock_leeway_seconds = 60;

bool is_meant_for(const boost::json::value& claims, const std::string& audience) {
  if (const boost::json::array* audiences = array_at(claims, "/aud")) {
    return std::ranges::any_of(*audiences, [&](const auto& one) { return text_at(one, "") == audience; });
  }
  return text_at(claims, "/aud") == audience;
}

std::optional<Response> fault_of_claims(const std::optional<Jwt>& jwt, const ForgeSettings& forge, Timestamp time) {
  if (!jwt) {
    return unauthorized("this needs the job's OIDC token. Give the job the permission 'id-token: write'.");
  }
  if (text_at(jwt->header, "/alg") != "RS256") {
    return unauthorized("the token is not signed with RS256. Send the one that GitHub gave the job.");
  }
  if (text_at(jwt->claims, "/iss") != oidc_issuer(forge)) {
    return unauthorized("the token is from another issuer. Staff can check forge.oidc.issuer.");
  }
  if (!is_meant_for(jwt->claims, forge.oidc->audience)) {
    return unauthorized("the token is for another audience. The input 'audience' must equal forge.oidc.audience.");
  }
  const std::int64_t second = std::chrono::floor<std::chrono::seconds>(time).time_since_epoch().count();
  if (number_at(jwt->claims, "/exp").value_or(0) <= second - k_clock_leeway_seconds) {
    return unauthorized("the token has expired. Run the job again.");
  }
  if (number_at(jwt->claims, "/nbf").value_or(0) > second + k_clock_leeway_seconds) {
    return unauthorized("the token is not valid yet. Staff can check the daemon's clock.");
  }
  if (text_at(jwt->claims, "/repository_owner_id") != forge.oidc->owner_id) {
    return error_response(403,
                          "the repository has another owner than the course's. Staff can check forge.oidc.owner_id.");
  }
  return std::nullopt;
}

std::optional<Response> fault_of_signature(const Jwt& jwt, const IssuerKeys::Lookup& key) {
  using Result = IssuerKeys::Lookup::Result;
  if (key.result == Result::unavailable) {
    return error_response(503, "the daemon cannot get the token issuer's keys. Run the job again later.");
  }
  if (key.result != Result::found || !jwt.is_signed_by(key.pem)) {
    return unauthorized("the token's signature is not the issuer's. Run the job again in a minute.");
  }
  return std::nullopt;
}

}  // namespace

std::variant<JobIdentity, Response> verify_job_token(std::string_view token, const ForgeSettings& forge,
                                                     IssuerKeys& keys, Timestamp time) {
  const auto jwt = Jwt::parse(token);
  if (auto refusal = fault_of_claims(jwt, forge, time)) {
    return std::move(*refusal);
  }
  if (auto refusal = fault_of_signature(*jwt, keys.find(forge, text_at(jwt->header, "/kid"), time))) {
    return std::move(*refusal);
  }
  JobIdentity job{.repository = text_at(jwt->claims, "/repository"),
                  .repository_id = text_at(jwt->claims, "/repository_id"),
                  .actor = text_at(jwt->claims, "/actor"),
                  .event = text_at(jwt->claims, "/event_name"),
                  .ref = text_at(jwt->claims, "/ref"),
                  .commit = text_at(jwt->claims, "/sha")};
  if (job.repository.empty() || job.repository_id.empty() || job.ref.empty() || job.commit.empty()) {
    return unauthorized("the token names no repository, ref or commit. Send the one that GitHub gave the job.");
  }
  return job;
}

std::optional<Response> screen_job_token(std::string_view token, const ForgeSettings& forge, IssuerKeys& keys,
                                         Timestamp time) {
  const auto jwt = Jwt::parse(token);
  if (auto refusal = fault_of_claims(jwt, forge, time)) {
    return refusal;
  }
  const IssuerKeys::Lookup key = keys.cached(forge, text_at(jwt->header, "/kid"), time);
  return key.result == IssuerKeys::Lookup::Result::needs_fetch ? std::nullopt : fault_of_signature(*jwt, key);
}

}  // namespace twinprint
