#pragma once

#include <memory>

#include "daemon/forge/webhook_worker.hpp"

namespace twinprint {

/// POST /v1/webhooks/push. It verifies a delivery, stores it for the worker and answers at once.
void add_webhook_route(Services& services, std::shared_ptr<WebhookWorker> worker);

}  // namespace twinprint
