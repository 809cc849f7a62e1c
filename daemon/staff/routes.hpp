#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// The report's pages, live at /staff, and the routes under /v1/staff that they use. docs/staff-pages.md describes
/// them.
void add_staff_routes(Services& services);

}  // namespace twinprint
