#include "daemon/http/rate_limiter.hpp"

#include <algorithm>

namespace twinprint {

std::optional<std::chrono::seconds> RateLimiter::take(const std::string& key, unsigned per_minute,
                                                      Clock::time_point time) {
  constexpr Clock::duration k_window = std::chrono::minutes(1);
  if (per_minute == 0) {
    return std::nullopt;
  }
  const std::scoped_lock lock(m_mutex);
  if (time >= m_next_pruning) {
    std::erase_if(m_paid_until, [&](const auto& entry) { return entry.second <= time; });
    m_next_pruning = time + k_window;
  }
  Clock::time_point& paid_until = m_paid_until[key];
  const Clock::time_point with_this_one = std::max(paid_until, time) + k_window / per_minute;
  if (with_this_one > time + k_window) {
    return std::chrono::ceil<std::chrono::seconds>(with_this_one - time - k_window);
  }
  paid_until = with_this_one;
  return std::nullopt;
}

}  // namespace twinprint
