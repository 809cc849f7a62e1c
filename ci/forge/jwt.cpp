#include "ci/forge/jwt.hpp"

#include <algorithm>

#include <boost/json/serialize.hpp>
#include <jwt/algorithm.hpp>
#include <openssl/core_names.h>
#include <openssl/err.h>
#include <openssl/param_build.h>

#include "core/util/c_handle.hpp"
#include "core/web/encodings.hpp"
#include "core/web/json_fields.hpp"

// cpp-jwt signs and verifies. Its reader of whole tokens is left aside, as it asserts on an unknown algorithm, looks
// bytes up in a table without checking them, and lets a token without an expiry pass.

namespace twinprint {
namespace {

using Rs256 = jwt::PEMSign<jwt::algo::RS256>;
using BigNumber = CHandle<BIGNUM, BN_free>;
constexpr int k_least_key_bits = 2048;

BigNumber key_number(const boost::json::value& jwk, std::string_view pointer) {
  const std::string bytes = from_base64url(text_at(jwk, pointer)).value_or("");
  return BigNumber(
      BN_bin2bn(reinterpret_cast<const unsigned char*>(bytes.data()), static_cast<int>(bytes.size()), nullptr));
}

CHandle<EVP_PKEY, EVP_PKEY_free> rsa_key(const BigNumber& modulus, const BigNumber& exponent) {
  const CHandle<OSSL_PARAM_BLD, OSSL_PARAM_BLD_free> builder(OSSL_PARAM_BLD_new());
  const CHandle<EVP_PKEY_CTX, EVP_PKEY_CTX_free> context(EVP_PKEY_CTX_new_from_name(nullptr, "RSA", nullptr));
  EVP_PKEY* key = nullptr;
  if (builder && context && OSSL_PARAM_BLD_push_BN(builder.get(), OSSL_PKEY_PARAM_RSA_N, modulus.get()) == 1 &&
      OSSL_PARAM_BLD_push_BN(builder.get(), OSSL_PKEY_PARAM_RSA_E, exponent.get()) == 1 &&
      EVP_PKEY_fromdata_init(context.get()) == 1) {
    const CHandle<OSSL_PARAM, OSSL_PARAM_free> parameters(OSSL_PARAM_BLD_to_param(builder.get()));
    EVP_PKEY_fromdata(context.get(), &key, EVP_PKEY_PUBLIC_KEY, parameters.get());
  }
  return CHandle<EVP_PKEY, EVP_PKEY_free>(key);
}

}  // namespace

std::optional<Jwt> Jwt::parse(std::string_view token) {
  if (std::ranges::count(token, '.') != 2) {
    return std::nullopt;
  }
  const std::size_t first_dot = token.find('.');
  const std::size_t last_dot = token.rfind('.');
  Jwt parsed{
      .header = parse_or_null(from_base64url(token.substr(0, first_dot)).value_or("")),
      .claims = parse_or_null(from_base64url(token.substr(first_dot + 1, last_dot - first_dot - 1)).value_or("")),
      .signed_text = std::string(token.substr(0, last_dot)),
      .signature = std::string(token.substr(last_dot + 1))};
  if (!parsed.header.is_object() || !parsed.claims.is_object() || !from_base64url(parsed.signature)) {
    return std::nullopt;
  }
  return parsed;
}

bool Jwt::is_signed_by(const std::string& public_key_pem) const {
  const bool valid = text_at(header, "/alg") == "RS256" && !signature.empty() &&
                     Rs256::verify(public_key_pem, signed_text, signature).first;
  // What a failure leaves in this thread's queue would pass for a fault of its next TLS connection.
  ERR_clear_error();
  return valid;
}

std::optional<std::string> sign_jwt(const boost::json::object& claims, const std::string& private_key_pem) {
  // OpenSSL would ask for the passphrase on the terminal.
  if (private_key_pem.find("ENCRYPTED") != std::string::npos) {
    return std::nullopt;
  }
  const std::string text =
      base64url(R"({"alg":"RS256","typ":"JWT"})") + "." + base64url(boost::json::serialize(claims));
  const auto [signature, failure] = Rs256::sign(private_key_pem, text);
  ERR_clear_error();
  return failure ? std::nullopt : std::optional(text + "." + base64url(signature));
}

std::optional<std::string> public_key_pem(const boost::json::value& jwk) {
  const auto absent_or = [&](std::string_view pointer, std::string_view wanted) {
    const std::string value = text_at(jwk, pointer);
    return value.empty() || value == wanted;
  };
  const BigNumber modulus = key_number(jwk, "/n");
  const BigNumber exponent = key_number(jwk, "/e");
  if (text_at(jwk, "/kty") != "RSA" || !absent_or("/use", "sig") || !absent_or("/alg", "RS256") || !modulus ||
      !exponent || BN_num_bits(modulus.get()) < k_least_key_bits) {
    return std::nullopt;
  }
  const auto key = rsa_key(modulus, exponent);
  const CHandle<BIO, BIO_free_all> memory(BIO_new(BIO_s_mem()));
  if (!key || !memory || PEM_write_bio_PUBKEY(memory.get(), key.get()) != 1) {
    return std::nullopt;
  }
  char* text = nullptr;
  const long size = BIO_get_mem_data(memory.get(), &text);
  return std::string(text, static_cast<std::size_t>(size));
}

}  // namespace twinprint
