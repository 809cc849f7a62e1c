#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "config/forge_settings.hpp"
#include "core/store/store.hpp"
#include "daemon/http/message.hpp"

namespace twinprint {

/// All that is taken from a webhook. It holds no address: the commit is fetched from the configured forge.
struct PushEvent {
  std::string repository;  ///< "OWNER/NAME".
  std::string ref;
  std::string before;  ///< Empty for a new ref.
  std::string after;   ///< Empty for a deletion.
  std::string pusher;
  Timestamp received;

  std::string payload() const;
  static PushEvent from_payload(std::string_view payload);
};

/// What the request offers as proof: a signature, or for GitLab the secret itself. Empty if nothing.
std::string webhook_proof(ForgeKind kind, const Request& request);

bool is_authentic_webhook(ForgeKind kind, const Request& request, const std::string& secret);

/// None for an event that is no push, such as a ping. Throws Error for a push that cannot be understood.
std::optional<PushEvent> read_push_event(ForgeKind kind, const Request& request);

/// Its keys are the SHA-256 of a delivery's body. Unlike a delivery's id, the body is signed.
inline Queue webhook_queue(const Store& store) { return store.queue("webhooks"); }

}  // namespace twinprint
