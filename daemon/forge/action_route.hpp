#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// POST /v1/action/check?commit=ID, with a job's OIDC token and the commit's objects. docs/github.md describes it.
void add_action_route(Services& services);

}  // namespace twinprint
