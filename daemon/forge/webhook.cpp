#include "daemon/forge/webhook.hpp"

#include <utility>

#include <boost/json/serialize.hpp>
#include <openssl/hmac.h>

#include "core/check/ref_change.hpp"
#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "core/web/json_fields.hpp"
#include "daemon/http/credential.hpp"

namespace twinprint {
namespace {

std::string hmac_sha256_hex(const std::string& secret, std::string_view text) {
  std::string signature(EVP_MAX_MD_SIZE, '\0');
  unsigned size = 0;
  if (HMAC(EVP_sha256(), secret.data(), static_cast<int>(secret.size()),
           reinterpret_cast<const unsigned char*>(text.data()), text.size(),
           reinterpret_cast<unsigned char*>(signature.data()), &size) == nullptr) {
    throw Error("cannot compute a signature. Check how OpenSSL is set up.");
  }
  return to_hex(signature.substr(0, size));
}

std::string first_header(const Request& request, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    if (std::string value = request.headers.get(name); !value.empty()) {
      return value;
    }
  }
  return "";
}

bool is_push_event(ForgeKind kind, const Request& request) {
  if (kind == ForgeKind::gitlab) {
    const std::string event = request.headers.get("x-gitlab-event");
    return event == "Push Hook" || event == "Tag Push Hook";
  }
  return first_header(request, {"x-github-event", "x-gitea-event", "x-forgejo-event"}) == "push";
}

/// Empty for all zeros.
std::string object_id_at(const boost::json::value& json, std::string_view pointer) {
  if (std::optional<std::string> id = announced_id(text_at(json, pointer))) {
    return std::move(*id);
  }
  throw Error("the push names no commit at {}. Check that forge.kind fits the sender.", pointer);
}

}  // namespace

std::string PushEvent::payload() const {
  return boost::json::serialize(boost::json::object{{"repository", repository},
                                                    {"ref", ref},
                                                    {"before", before},
                                                    {"after", after},
                                                    {"pusher", pusher},
                                                    {"received", received.time_since_epoch().count()}});
}

PushEvent PushEvent::from_payload(std::string_view payload) {
  const boost::json::value json = parse_or_null(payload);
  return {.repository = text_at(json, "/repository"),
          .ref = text_at(json, "/ref"),
          .before = text_at(json, "/before"),
          .after = text_at(json, "/after"),
          .pusher = text_at(json, "/pusher"),
          .received = Timestamp(Timestamp::duration(number_at(json, "/received").value_or(0)))};
}

std::string webhook_proof(ForgeKind kind, const Request& request) {
  if (kind == ForgeKind::gitlab) {
    return request.headers.get("x-gitlab-token");
  }
  constexpr std::string_view prefix = "sha256=";
  const std::string signature = request.headers.get("x-hub-signature-256");
  return signature.starts_with(prefix) ? signature.substr(prefix.size())
                                       : first_header(request, {"x-gitea-signature", "x-forgejo-signature"});
}

bool is_authentic_webhook(ForgeKind kind, const Request& request, const std::string& secret) {
  return matches_secret(webhook_proof(kind, request),
                        kind == ForgeKind::gitlab ? secret : hmac_sha256_hex(secret, request.body));
}

std::optional<PushEvent> read_push_event(ForgeKind kind, const Request& request) {
  if (!is_push_event(kind, request)) {
    return std::nullopt;
  }
  const bool is_form = request.headers.get("content-type").starts_with("application/x-www-form-urlencoded");
  const boost::json::value json = parse_or_null(is_form ? parse_form(request.body).get("payload") : request.body);
  const bool from_gitlab = kind == ForgeKind::gitlab;
  const char* pusher_at = kind == ForgeKind::github ? "/pusher/name" : "/pusher/login";
  PushEvent event{.repository = text_at(json, from_gitlab ? "/project/path_with_namespace" : "/repository/full_name"),
                  .ref = text_at(json, "/ref"),
                  .before = object_id_at(json, "/before"),
                  .after = object_id_at(json, "/after"),
                  .pusher = text_at(json, from_gitlab ? "/user_username" : pusher_at),
                  .received = request.received};
  if (event.repository.empty() || !event.ref.starts_with("refs/")) {
    throw Error("the push names no repository or ref. Check that forge.kind fits the sender.");
  }
  return event;
}

}  // namespace twinprint
