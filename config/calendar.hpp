#pragma once

#include <chrono>
#include <string_view>

#include "core/util/clock.hpp"

namespace twinprint {

/// Throws Error unless `zone` is "UTC" or a name such as "Europe/Berlin". Abbreviations are ambiguous, and refused.
void check_time_zone(std::string_view zone);

/// Reads "2026-03-01 23:59" or "2026-03-01 11:59 PM", with optional seconds and their fraction, and then a zone or an
/// offset unless `default_zone` is given. A date alone means the end of that day. Throws Error, saying what to write,
/// for a date in another order, a time without a zone, and a time that a change of the clocks skips or repeats.
Timestamp parse_deadline(std::string_view text, std::string_view default_zone);

/// Reads "02:30". Throws Error.
std::chrono::minutes parse_time_of_day(std::string_view text);

/// The first moment after `after` at which the clocks of `zone` (empty: the machine's) reach `time_of_day`.
/// There is one a day, also when the clocks change.
Timestamp next_daily_time(std::chrono::minutes time_of_day, std::string_view zone, Timestamp after);

}  // namespace twinprint
