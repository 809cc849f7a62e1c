#include "daemon/http/credential.hpp"

#include <fmt/core.h>
#include <openssl/crypto.h>

#include "core/util/hash.hpp"
#include "core/util/text.hpp"
#include "core/web/encodings.hpp"

namespace twinprint {
namespace {

struct Offer {
  std::string user;
  std::string token;
};

Offer offer_in(const Request& request) {
  const std::string header = request.headers.get("authorization");
  std::string_view value = header;
  const std::string scheme = lower_case(take_until(value, ' '));
  if (scheme == "basic") {
    const std::string pair = from_base64(value).value_or("");
    std::string_view password = pair;
    const std::string_view user = take_until(password, ':');
    return {.user = std::string(user), .token = std::string(password)};
  }
  return {.token = scheme == "bearer" ? std::string(value) : ""};
}

}  // namespace

bool matches_secret(std::string_view offered, std::string_view secret) {
  // Digests have one length, so not even the secret's length shows.
  const std::string offered_digest = digest(DigestKind::sha256, {offered});
  const std::string secret_digest = digest(DigestKind::sha256, {secret});
  return CRYPTO_memcmp(offered_digest.data(), secret_digest.data(), secret_digest.size()) == 0 && !secret.empty();
}

std::string offered_token(const Request& request) { return offer_in(request).token; }

std::string offered_user(const Request& request) { return offer_in(request).user; }

Response unauthorized(std::string_view message) {
  Response response = error_response(401, message);
  response.headers.emplace_back("WWW-Authenticate", "Bearer realm=\"twinprint\"");
  return response;
}

std::optional<Response> require_socket_or_token(const Request& request, const std::optional<Secret>& token,
                                                std::string_view key) {
  if (request.channel == Channel::socket || (token && matches_secret(offered_token(request), token->reveal()))) {
    return std::nullopt;
  }
  return unauthorized(fmt::format("the token is missing or wrong. Send the course file's {} as a bearer token.", key));
}

}  // namespace twinprint
