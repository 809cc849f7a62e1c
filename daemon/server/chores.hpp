#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Opens the stores, keeps their indexes warm, takes in new starter code and archives, and settles pending pushes.
constexpr const char* k_upkeep_chore = "upkeep";

/// Adds the upkeep and the nightly sweep.
void add_chores(Services& services);

}  // namespace twinprint
