#include "ci/forge/pace.hpp"

#include <algorithm>
#include <optional>
#include <sstream>

#include <boost/algorithm/string/predicate.hpp>
#include <fmt/core.h>

#include "ci/waiting.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr long k_forbidden = 403;
constexpr long k_too_many_requests = 429;
/// No header, and no clock that was set back, holds requests up for longer.
constexpr std::chrono::seconds k_longest_block = std::chrono::hours(24);

std::optional<std::chrono::seconds> whole_seconds(std::string_view text) {
  const auto count = whole_text_as<std::uint32_t>(text);
  return count ? std::optional(std::chrono::seconds(*count)) : std::nullopt;
}

std::optional<std::chrono::seconds> http_date(const std::string& text) {
  const std::time_t time = curl_getdate(text.c_str(), nullptr);
  return time < 0 ? std::nullopt : std::optional(std::chrono::seconds(time));
}

/// GitHub's names begin with "x-", GitLab's do not.
std::string limit_header(const HttpReply& reply, const std::string& name) {
  const std::string value = reply.header("x-ratelimit-" + name);
  return value.empty() ? reply.header("ratelimit-" + name) : value;
}

/// Times in headers are set against the reply's own date, as the two clocks may differ.
std::optional<std::chrono::seconds> demanded_wait(const HttpReply& reply, Timestamp time) {
  if (const auto wait = whole_seconds(reply.header("retry-after"))) {
    return wait;
  }
  auto until = http_date(reply.header("retry-after"));
  if (!until && limit_header(reply, "remaining") == "0") {
    until = whole_seconds(limit_header(reply, "reset"));
  }
  if (!until) {
    return std::nullopt;
  }
  return *until -
         http_date(reply.header("date")).value_or(std::chrono::floor<std::chrono::seconds>(time.time_since_epoch()));
}

}  // namespace

bool is_rate_limited(const HttpReply& reply) {
  return reply.status == k_too_many_requests ||
         (reply.status == k_forbidden &&
          (reply.headers.contains("retry-after") || limit_header(reply, "remaining") == "0" ||
           boost::icontains(reply.body, "rate limit")));
}

Pace::Pace(const ForgeLimits& limits, std::string_view saved, Timestamp time) : m_limits(limits) {
  std::istringstream fields{std::string(saved)};
  std::int64_t count = 0;
  if (fields >> count >> m_refusals && Timestamp(Timestamp::duration(count)) <= time + k_longest_block) {
    m_blocked_until = Timestamp(Timestamp::duration(count));
  }
  while (fields >> count) {
    const Timestamp write{Timestamp::duration(count)};
    if (write > time - std::chrono::hours(1) && write <= time) {
      m_writes.push_back(write);
    }
  }
}

Timestamp Pace::earliest(RequestCost cost) const {
  const auto room_in = [&](std::chrono::milliseconds window, std::uint64_t allowed) {
    // The millisecond makes up for what the clock's readings leave off.
    return cost == RequestCost::read || allowed == 0 || m_writes.size() < allowed
               ? Timestamp()
               : m_writes[m_writes.size() - allowed] + window + std::chrono::milliseconds(1);
  };
  return std::max({m_blocked_until, room_in(std::chrono::milliseconds(m_limits.write_gap_milliseconds), 1),
                   room_in(std::chrono::minutes(1), m_limits.writes_per_minute),
                   room_in(std::chrono::hours(1), m_limits.writes_per_hour)});
}

void Pace::note_write(Timestamp time) { m_writes.push_back(time); }

void Pace::note_reply(const HttpReply& reply, RequestCost cost, Timestamp time) {
  auto wait = demanded_wait(reply, time);
  if (is_rate_limited(reply)) {
    ++m_refusals;
    wait = std::max(wait.value_or(back_off(std::chrono::seconds(m_limits.retry_seconds), m_refusals)),
                    std::chrono::seconds(1));
  } else if (cost == RequestCost::write || time > m_blocked_until + std::chrono::hours(1)) {
    // A read that passes between two refused writes proves nothing.
    m_refusals = 0;
  }
  if (wait) {
    m_blocked_until = time + std::min(*wait, k_longest_block);
  }
}

std::string Pace::saved() const {
  std::string text = fmt::format("{} {}", m_blocked_until.time_since_epoch().count(), m_refusals);
  for (const Timestamp write : m_writes) {
    text += fmt::format(" {}", write.time_since_epoch().count());
  }
  return text;
}

}  // namespace twinprint
