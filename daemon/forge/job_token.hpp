#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "daemon/forge/issuer_keys.hpp"
#include "daemon/http/message.hpp"

namespace twinprint {

/// What GitHub vouches for about the job that calls.
struct JobIdentity {
  std::string repository;     ///< "OWNER/NAME".
  std::string repository_id;  ///< Stays the same when it is renamed.
  std::string actor;
  std::string event;
  std::string ref;
  std::string commit;
};

// Both need `forge.oidc` to be set.

/// Checks an OIDC token's signature, issuer, audience, times and owner. Gives the refusal if one fails.
std::variant<JobIdentity, Response> verify_job_token(std::string_view token, const ForgeSettings& forge,
                                                     IssuerKeys& keys, Timestamp time);

/// As much of that as can be done without waiting for the issuer, to turn a caller away before its upload is read.
std::optional<Response> screen_job_token(std::string_view token, const ForgeSettings& forge, IssuerKeys& keys,
                                         Timestamp time);

}  // namespace twinprint
