#include "daemon/forge/routes.hpp"

#include "daemon/forge/webhook_worker.hpp"

namespace twinprint {

void add_forge_routes(Services& services) {
  add_status_sender(services);
  add_action_route(services);
  add_webhook_route(services, WebhookWorker::start(services));
}

}  // namespace twinprint
