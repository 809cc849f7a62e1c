#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Adds the routes that twinprint-hook calls, and the chore that empties its spool.
void add_hook_routes(Services& services);

}  // namespace twinprint
