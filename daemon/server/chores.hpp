#pragma once

#include <stop_token>

#include "core/util/clock.hpp"
#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Opens the stores, keeps their indexes warm, takes in new starter code and archives, and settles pending pushes.
constexpr const char* k_upkeep_chore = "upkeep";

/// Sweeps if the course's time for it lies after `last_check` and no later than `time`. Returns whether it did.
bool sweep_if_due(Services& services, Timestamp last_check, Timestamp time, const std::stop_token& stop);

/// Adds the upkeep and the nightly sweep.
void add_chores(Services& services);

}  // namespace twinprint
