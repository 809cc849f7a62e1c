#pragma once

#include <chrono>
#include <filesystem>
#include <stop_token>

#include "core/util/clock.hpp"
#include "core/util/file.hpp"

namespace twinprint {

/// False if a stop cut the sleep short.
bool sleep_until(Timestamp time, const std::stop_token& stop);

/// Opens a private file, made with its folder if need be, and locks it against every other thread and process
/// until the descriptor is closed. None if it is still taken at the deadline or on a stop. Throws Error.
Descriptor lock_until(const std::filesystem::path& file, Timestamp deadline, const std::stop_token& stop);

/// The wait after some failures in a row: `first` after one, then twice as long each time, up to an hour.
std::chrono::seconds back_off(std::chrono::seconds first, std::uint32_t failures);

}  // namespace twinprint
