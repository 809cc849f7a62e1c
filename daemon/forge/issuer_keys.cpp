#include "daemon/forge/issuer_keys.hpp"

#include <optional>
#include <utility>

#include <spdlog/spdlog.h>

#include "ci/forge/forge.hpp"
#include "ci/forge/http_client.hpp"
#include "ci/forge/jwt.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/web/json_fields.hpp"

namespace twinprint {
namespace {

constexpr std::chrono::hours k_keys_fresh(1);
/// Old keys bridge an outage of the issuer, but a withdrawn one must not serve for ever.
constexpr std::chrono::hours k_keys_usable(24);
/// Short, as a worker for pushes waits meanwhile.
constexpr std::chrono::seconds k_issuer_deadline(10);

std::map<std::string, std::string> download_keys(const ForgeSettings& forge) {
  const std::string issuer = oidc_issuer(forge);
  HttpClient http(forge.ca_file, k_issuer_deadline);
  const auto get = [&](const std::string& url) {
    const HttpReply reply = http.send({.url = url});
    if (!reply.succeeded()) {
      throw Error("{} was answered with {}. Check forge.oidc.issuer.", url, reply.status);
    }
    return parse_or_null(reply.body);
  };

  const auto address =
      resolve_on_same_origin(issuer, text_at(get(issuer + "/.well-known/openid-configuration"), "/jwks_uri"));
  if (!address) {
    throw Error("{} names no keys on its own host. Check forge.oidc.issuer.", issuer);
  }
  const boost::json::value key_set = get(*address);
  std::map<std::string, std::string> pems;
  if (const boost::json::array* keys = array_at(key_set, "/keys")) {
    for (const boost::json::value& key : *keys) {
      if (auto pem = public_key_pem(key)) {
        pems.emplace(text_at(key, "/kid"), std::move(*pem));
      }
    }
  }
  if (pems.empty()) {
    throw Error("{} holds no RS256 key. Check forge.oidc.issuer.", *address);
  }
  return pems;
}

}  // namespace

IssuerKeys::Lookup IssuerKeys::cached(const ForgeSettings& forge, const std::string& key_id, Timestamp time) {
  return look_up(forge, key_id, time, true);
}

IssuerKeys::Lookup IssuerKeys::find(const ForgeSettings& forge, const std::string& key_id, Timestamp time) {
  if (Lookup lookup = cached(forge, key_id, time); lookup.result != Lookup::Result::needs_fetch) {
    return lookup;
  }
  const Lock lock(m_fetching);
  if (cached(forge, key_id, time).result == Lookup::Result::needs_fetch) {
    fetch(forge, time);
  }
  return look_up(forge, key_id, time, false);
}

IssuerKeys::Lookup IssuerKeys::look_up(const ForgeSettings& forge, const std::string& key_id, Timestamp time,
                                       bool may_fetch) {
  const Lock lock(m_mutex);
  if (const std::string issuer = oidc_issuer(forge); issuer != m_keys.issuer) {
    m_keys = {.issuer = issuer};
  }
  const auto key = m_keys.pems.find(key_id);
  const bool known = key != m_keys.pems.end() && time < m_keys.fetched + k_keys_usable;
  const bool worth_asking = !known || time >= m_keys.fetched + k_keys_fresh;
  if (may_fetch && worth_asking && time >= m_keys.asked + std::chrono::seconds(forge.limits.key_refetch_seconds)) {
    return {.result = Lookup::Result::needs_fetch};
  }
  if (known) {
    return {.result = Lookup::Result::found, .pem = key->second};
  }
  return {.result = m_keys.asked > m_keys.fetched ? Lookup::Result::unavailable : Lookup::Result::unknown};
}

void IssuerKeys::fetch(const ForgeSettings& forge, Timestamp time) {
  std::optional<std::map<std::string, std::string>> pems;
  try {
    pems = download_keys(forge);
  } catch (const Error& error) {
    spdlog::error("cannot get the token issuer's keys: {}", printable(error.what()));
  }
  const Lock lock(m_mutex);
  if (m_keys.issuer != oidc_issuer(forge)) {
    return;
  }
  m_keys.asked = time;
  if (pems) {
    m_keys.pems = std::move(*pems);
    m_keys.fetched = time;
  }
}

}  // namespace twinprint
