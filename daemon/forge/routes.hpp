#pragma once

#include <memory>

#include "daemon/forge/webhook_worker.hpp"
#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Adds the Action's route and the webhooks', and the chores that follow webhooks up and send statuses.
/// Each lies idle until the course file's `forge` section asks for it.
void add_forge_routes(Services& services);

/// POST /v1/action/check?commit=ID, with a job's OIDC token and the commit's objects. docs/github.md describes it.
void add_action_route(Services& services);

/// POST /v1/webhooks/push. It verifies a delivery, stores it for the worker and answers at once.
void add_webhook_route(Services& services, std::shared_ptr<WebhookWorker> worker);

/// Adds the chore that keeps every assignment's outbox filled and flowing, and sets Services::announce_landing.
/// The chore also notices what `twinprint review` and a sweep have done in other processes.
void add_status_sender(Services& services);

/// Checks a push of one ref that a forge has taken already, as the Action or a webhook tells of it, and has its status
/// sent. Gives what the student may learn. Throws Error for a fault of the store or of the starter code.
StudentView check_landed_push(const Services& services, Checker& checker, const Push& push);

}  // namespace twinprint
