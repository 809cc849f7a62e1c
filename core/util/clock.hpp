#pragma once

#include <chrono>
#include <string>

namespace twinprint {

/// A moment by the wall clock, as stores keep it.
using Timestamp = std::chrono::sys_time<std::chrono::milliseconds>;

inline Timestamp now() { return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now()); }

/// RFC 3339 in UTC, to the second: "2026-03-01T09:30:00Z".
std::string format_time(Timestamp time);

}  // namespace twinprint
