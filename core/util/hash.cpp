#include "core/util/hash.hpp"

#include <boost/algorithm/hex.hpp>
#include <openssl/evp.h>
#include <xxhash.h>

#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

/// Fetched once and kept: OpenSSL would else look the algorithm up, under a lock, for every digest.
const EVP_MD* algorithm_of(DigestKind kind) {
  static const EVP_MD* const sha1 = EVP_MD_fetch(nullptr, "SHA1", nullptr);
  static const EVP_MD* const sha256 = EVP_MD_fetch(nullptr, "SHA256", nullptr);
  return kind == DigestKind::sha1 ? sha1 : sha256;
}

}  // namespace

std::uint64_t hash_bytes(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

std::string digest(DigestKind kind, std::initializer_list<std::string_view> parts) {
  const CHandle<EVP_MD_CTX, EVP_MD_CTX_free> context(EVP_MD_CTX_new());
  bool worked = context && EVP_DigestInit_ex(context.get(), algorithm_of(kind), nullptr) == 1;
  for (const std::string_view part : parts) {
    worked = worked && EVP_DigestUpdate(context.get(), part.data(), part.size()) == 1;
  }
  std::string result(EVP_MAX_MD_SIZE, '\0');
  unsigned size = 0;
  if (!worked || EVP_DigestFinal_ex(context.get(), reinterpret_cast<unsigned char*>(result.data()), &size) != 1) {
    throw Error("OpenSSL cannot compute a SHA digest. Check its configuration (OPENSSL_CONF).");
  }
  result.resize(size);
  return result;
}

std::string to_hex(std::string_view bytes) {
  std::string hex(2 * bytes.size(), '0');
  boost::algorithm::hex_lower(bytes.begin(), bytes.end(), hex.begin());
  return hex;
}

}  // namespace twinprint
