#include "core/lang/parse_budget.hpp"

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

ParseBudget::ParseBudget(const Limits& limits)
    : m_allowed_bytes(k_tree_bytes_per_byte * std::clamp<std::uint64_t>(limits.file_bytes, Limits().file_bytes,
                                                                        std::numeric_limits<std::uint32_t>::max())),
      m_allowed_time(static_cast<double>(limits.parse_milliseconds)),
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
    return past_parse_limit(fmt::format("its syntax tree needs more than {} MiB", m_allowed_bytes >> 20U),
                            "file_bytes");
  }
  return past_parse_limit(fmt::format("parsing takes more than {:.0f} ms", m_allowed_time.count()),
                          "parse_milliseconds");
}

Skipped past_parse_limit(std::string_view cause, std::string_view limit) {
  return {.reason = Skipped::Reason::over_limit,
          .message = fmt::format("{}; if the file is real work, raise the limit {}", cause, limit)};
}

}  // namespace twinprint
