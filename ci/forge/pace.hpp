#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "ci/forge/http_client.hpp"
#include "config/forge_settings.hpp"
#include "core/util/clock.hpp"

namespace twinprint {

/// Only what makes content counts towards the limits on writes.
enum class RequestCost : std::uint8_t { read, write };

/// Whether a reply says "not now" rather than "no". GitHub says so with 403 as well as with 429.
bool is_rate_limited(const HttpReply& reply);

/// When a forge may be asked next, going by its replies and by the configured limits. It reads no clock.
class Pace {
 public:
  /// Takes up what saved() gave. Text that cannot be read counts as a fresh start.
  Pace(const ForgeLimits& limits, std::string_view saved, Timestamp time);

  Timestamp earliest(RequestCost cost) const;
  void note_write(Timestamp time);
  void note_reply(const HttpReply& reply, RequestCost cost, Timestamp time);

  /// Milliseconds and counts, separated by spaces.
  std::string saved() const;

 private:
  ForgeLimits m_limits;
  Timestamp m_blocked_until;
  std::uint32_t m_refusals = 0;     ///< In a row.
  std::vector<Timestamp> m_writes;  ///< Those of the last hour, ascending.
};

}  // namespace twinprint
