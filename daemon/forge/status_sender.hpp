#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Adds the chore that keeps every assignment's outbox filled and flowing, and sets Services::announce_landing.
/// The chore also notices what `twinprint review` and a sweep have done in other processes.
void add_status_sender(Services& services);

}  // namespace twinprint
