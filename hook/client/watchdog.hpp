#pragma once

#include "hook/client/io.hpp"

namespace twinprint::client {

/// From now on the process ends quietly at the deadline, wherever it is stuck, and when it crashes.
void start_watchdog(Deadline deadline);

/// The status with which it then ends; at first 0, which lets the push in.
void set_watchdog_status(int status);

}  // namespace twinprint::client
