#include "daemon/forge/routes.hpp"

#include "daemon/forge/action_route.hpp"
#include "daemon/forge/status_sender.hpp"
#include "daemon/forge/webhook_route.hpp"
#include "daemon/forge/webhook_worker.hpp"

namespace twinprint {

void add_forge_routes(Services& services) {
  const auto statuses = StatusSender::start(services);
  add_action_route(services, statuses);
  add_webhook_route(services, WebhookWorker::start(services, statuses));
}

}  // namespace twinprint
