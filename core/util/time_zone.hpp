#pragma once

#include <string>
#include <string_view>

#include "core/util/clock.hpp"

namespace twinprint {

// Times as people read them. A zone is "UTC" or a place, such as "Europe/Berlin".

/// `zone`, unless it is empty: then the machine's, or "UTC" if that is no known place.
std::string zone_or_local(std::string_view zone);

/// To the second, with its zone: "2026-03-01T10:30:00+01:00 (Europe/Berlin)", or in UTC "2026-03-01T09:30:00Z".
std::string format_time_in(Timestamp time, std::string_view zone);

/// "2026-03-01".
std::string format_date_in(Timestamp time, std::string_view zone);

/// The time that a report is dated with: SOURCE_DATE_EPOCH if that is set, or else now. Throws Error for a bad value.
Timestamp report_time();

}  // namespace twinprint
