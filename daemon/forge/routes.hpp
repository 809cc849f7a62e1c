#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Adds the Action's route and the webhooks', and the chores that follow webhooks up and send statuses.
/// Each lies idle until the course file's `forge` section asks for it.
void add_forge_routes(Services& services);

}  // namespace twinprint
