#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>

#include "core/util/mutex.hpp"

namespace twinprint {

/// Lets each key make `per_minute` requests at once, and as many a minute from then on. Thread-safe.
class RateLimiter {
 public:
  using Clock = std::chrono::steady_clock;

  /// Counts a request. If it is one too many, says how long to wait. A rate of 0 means no limit.
  std::optional<std::chrono::seconds> take(const std::string& key, unsigned per_minute,
                                           Clock::time_point time = Clock::now());

  /// What take() would say, without counting.
  std::optional<std::chrono::seconds> wait_for(const std::string& key, unsigned per_minute,
                                               Clock::time_point time = Clock::now()) const;

 private:
  mutable Mutex m_mutex;
  std::map<std::string, Clock::time_point> m_paid_until
      TWINPRINT_GUARDED_BY(m_mutex);  ///< When each key has its whole allowance back.
  Clock::time_point m_next_pruning TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
