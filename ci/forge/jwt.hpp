#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <boost/json/value.hpp>

namespace twinprint {

/// A JSON Web Token taken apart. Nothing in it is to be believed until is_signed_by() says so.
struct Jwt {
  boost::json::value header;
  boost::json::value claims;
  std::string signed_text;
  std::string signature;

  /// None unless it is three parts in base64url, of which the first two are JSON objects.
  static std::optional<Jwt> parse(std::string_view token);

  /// Only RS256 counts, whatever the header asks for.
  bool is_signed_by(const std::string& public_key_pem) const;
};

/// A token signed with RS256; none if the key is no RSA private key, or has a passphrase.
std::optional<std::string> sign_jwt(const boost::json::object& claims, const std::string& private_key_pem);

/// The PEM form of a JSON Web Key; none unless it is an RSA key of at least 2048 bits, meant for RS256 signatures.
std::optional<std::string> public_key_pem(const boost::json::value& jwk);

}  // namespace twinprint
