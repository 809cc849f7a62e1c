#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Adds /v1/health and /metrics.
void add_status_routes(Services& services);

}  // namespace twinprint
