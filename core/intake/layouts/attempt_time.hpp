#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/util/clock.hpp"

namespace twinprint {

struct AttemptTime {
  std::int64_t rank = 0;            ///< Greater for a later attempt of the same layout; 0 if the text tells nothing.
  std::optional<Timestamp> moment;  ///< Only if the text has a time zone.
};

/// Reads an attempt's number, or a time as platforms write it: "2026-10-01-10-15-00", "2026-10-01 10:15:00.5 -07:00",
/// "Oct 1, 2026 915 PM" or "1 oktober 2026 21:15".
AttemptTime read_attempt_time(std::string_view text);

}  // namespace twinprint
