#include "core/lang/parser/parse_budget.hpp"

#include <algorithm>
#include <ctime>
#include <limits>

#include <fmt/core.h>

namespace twinprint {
namespace {

/// A parse may take this many bytes for each that a file may have, which is about twice what usual code needs.
constexpr std::uint64_t k_tree_bytes_per_byte = 128;

std::chrono::nanoseconds thread_time() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

}  // namespace

ParseBudget::ParseBudget(const Limits& limits, double time_share)
    : m_limits(limits),
      m_time_share(time_share),
      m_allowed_bytes(k_tree_bytes_per_byte * std::clamp<std::uint64_t>(limits.file_bytes, Limits().file_bytes,
                                                                        std::numeric_limits<std::uint32_t>::max())),
      m_allowed_time(time_share * static_cast<double>(limits.parse_milliseconds)),
      m_wall_start(std::chrono::steady_clock::now()),
      m_thread_start(thread_time()) {}

/// What counts is the thread's processor time, so that a busy machine refuses no more files than an idle one.
/// The wall clock is asked first because it is far cheaper.
bool ParseBudget::is_out_of_time() const {
  return std::chrono::steady_clock::now() - m_wall_start >= m_allowed_time &&
         thread_time() - m_thread_start >= m_allowed_time;
}

Skipped ParseBudget::refusal() const {
  if (is_out_of_memory()) {
    return past_limit(fmt::format("its syntax tree needs more than {} MiB", m_allowed_bytes >> 20U), m_limits,
                      &Limits::file_bytes);
  }
  return past_limit(m_time_share < 1 ? "parsing it takes more than its share of the time for so many files"
                                     : "parsing it takes too long",
                    m_limits, &Limits::parse_milliseconds);
}

}  // namespace twinprint
