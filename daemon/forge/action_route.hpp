#pragma once

#include <memory>

#include "daemon/forge/status_sender.hpp"

namespace twinprint {

/// POST /v1/action/check?commit=ID, with a job's OIDC token and the commit's objects. docs/github.md describes it.
void add_action_route(Services& services, std::shared_ptr<StatusSender> statuses);

}  // namespace twinprint
