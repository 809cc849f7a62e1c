#include "daemon/http/credential.hpp"

#include <algorithm>
#include <cctype>

#include <fmt/core.h>
#include <openssl/crypto.h>
#include <openssl/evp.h>

#include "core/source/digest.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

std::string decode_base64(std::string_view text) {
  std::string bytes(text.size(), '\0');
  const int size = EVP_DecodeBlock(reinterpret_cast<unsigned char*>(bytes.data()),
                                   reinterpret_cast<const unsigned char*>(text.data()), static_cast<int>(text.size()));
  const auto padding = static_cast<int>(std::ranges::count(text, '='));
  bytes.resize(static_cast<std::size_t>(std::max(0, size - padding)));
  return bytes;
}

bool is_scheme(std::string_view word, std::string_view scheme) {
  return std::ranges::equal(word, scheme, {}, [](unsigned char letter) { return std::tolower(letter); });
}

}  // namespace

bool matches_secret(std::string_view offered, std::string_view secret) {
  // Digests have one length, so not even the secret's length shows.
  const std::string offered_digest = digest(DigestKind::sha256, {offered});
  const std::string secret_digest = digest(DigestKind::sha256, {secret});
  return CRYPTO_memcmp(offered_digest.data(), secret_digest.data(), secret_digest.size()) == 0 && !secret.empty();
}

std::string offered_token(const Request& request) {
  const std::string header = request.headers.get("authorization");
  std::string_view value = header;
  const std::string_view scheme = take_until(value, ' ');
  if (is_scheme(scheme, "basic")) {
    const std::string pair = decode_base64(value);
    std::string_view password = pair;
    take_until(password, ':');
    return std::string(password);
  }
  return is_scheme(scheme, "bearer") ? std::string(value) : "";
}

std::string offered_user(const Request& request) {
  const std::string header = request.headers.get("authorization");
  std::string_view value = header;
  const std::string pair = is_scheme(take_until(value, ' '), "basic") ? decode_base64(value) : "";
  return pair.substr(0, pair.find(':'));
}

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
