#include "daemon/http/rate_limiter.hpp"

#include <algorithm>

namespace twinprint {
namespace {

using LimiterTime = RateLimiter::Clock::time_point;

constexpr RateLimiter::Clock::duration k_rate_window = std::chrono::minutes(1);

LimiterTime with_one_more(LimiterTime paid_until, unsigned per_minute, LimiterTime time) {
  return std::max(paid_until, time) + k_rate_window / per_minute;
}

std::optional<std::chrono::seconds> wait_before_one_more(LimiterTime paid_until, unsigned per_minute,
                                                         LimiterTime time) {
  const auto excess = with_one_more(paid_until, per_minute, time) - (time + k_rate_window);
  return excess.count() > 0 ? std::optional(std::chrono::ceil<std::chrono::seconds>(excess)) : std::nullopt;
}

}  // namespace

std::optional<std::chrono::seconds> RateLimiter::take(const std::string& key, unsigned per_minute,
                                                      Clock::time_point time) {
  if (per_minute == 0) {
    return std::nullopt;
  }
  const Lock lock(m_mutex);
  if (time >= m_next_pruning) {
    std::erase_if(m_paid_until, [&](const auto& entry) { return entry.second <= time; });
    m_next_pruning = time + k_rate_window;
  }
  Clock::time_point& paid_until = m_paid_until[key];
  const auto wait = wait_before_one_more(paid_until, per_minute, time);
  if (!wait) {
    paid_until = with_one_more(paid_until, per_minute, time);
  }
  return wait;
}

std::optional<std::chrono::seconds> RateLimiter::wait_for(const std::string& key, unsigned per_minute,
                                                          Clock::time_point time) const {
  const Lock lock(m_mutex);
  const auto found = m_paid_until.find(key);
  return per_minute == 0 || found == m_paid_until.end() ? std::nullopt
                                                        : wait_before_one_more(found->second, per_minute, time);
}

}  // namespace twinprint
