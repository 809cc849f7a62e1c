#include "ci/forge/pace.hpp"

#include <gtest/gtest.h>

namespace twinprint::test {
namespace {

using namespace std::chrono_literals;

constexpr Timestamp k_noon = std::chrono::sys_days(std::chrono::year(2026) / 3 / 1) + 12h;

std::chrono::milliseconds wait_after(const HttpReply& reply) {
  Pace pace({}, "", k_noon);
  pace.note_reply(reply, RequestCost::read, k_noon);
  return std::max(pace.earliest(RequestCost::read), k_noon) - k_noon;
}

TEST(Pace, KeepsTheGapAndTheLimitsOfAMinuteAndAnHourAcrossRestarts) {
  const ForgeLimits limits{.write_gap_milliseconds = 100};
  std::vector<Timestamp> writes;
  std::string saved;
  for (Timestamp time = k_noon; writes.size() < 600; writes.push_back(time)) {
    Pace pace(limits, saved, time);
    EXPECT_LE(pace.earliest(RequestCost::read), time);
    time = std::max(time, pace.earliest(RequestCost::write));
    pace.note_write(time);
    saved = pace.saved();
  }
  for (const auto& [count, window] : {std::pair(1U, 100ms), {80U, 1min}, {500U, 1h}}) {
    for (std::size_t last = count; last < writes.size(); ++last) {
      ASSERT_GT(writes[last] - writes[last - count], window);
    }
    EXPECT_LT(writes[count] - writes[0], window + 1s);
  }
}

TEST(Pace, ReadsTheHeadersInTheDocumentedOrder) {
  // The server's clock is an hour behind, and its limit ends ten minutes on.
  const std::string date = "Sun, 01 Mar 2026 11:00:00 GMT";
  const std::string reset = std::to_string((k_noon - 50min).time_since_epoch() / 1s);
  EXPECT_EQ(wait_after({403, {{"retry-after", "7"}, {"x-ratelimit-remaining", "0"}, {"x-ratelimit-reset", reset}}}),
            7s);
  EXPECT_EQ(wait_after({403, {{"date", date}, {"x-ratelimit-remaining", "0"}, {"x-ratelimit-reset", reset}}}), 10min);
  EXPECT_EQ(wait_after({200, {{"date", date}, {"ratelimit-remaining", "0"}, {"ratelimit-reset", reset}}}), 10min);
  EXPECT_EQ(wait_after({200, {{"date", date}, {"x-ratelimit-remaining", "1"}, {"x-ratelimit-reset", reset}}}), 0s);
  EXPECT_EQ(wait_after({503, {{"date", date}, {"retry-after", "Sun, 01 Mar 2026 11:02:00 GMT"}}}), 2min);
  EXPECT_EQ(wait_after({429, {{"retry-after", "soon"}}}), 1min);
  EXPECT_EQ(wait_after({429, {{"retry-after", "999999999"}}}), 24h);
  EXPECT_EQ(wait_after({403, {}, "You have exceeded a secondary rate limit"}), 1min);
  EXPECT_EQ(wait_after({403, {}, "Resource not accessible by integration"}), 0s);
}

TEST(Pace, BacksOffUntilAWritePasses) {
  Pace pace({}, "not a pace", k_noon);
  Timestamp time = k_noon;
  for (const auto wait : {1min, 2min, 4min}) {
    pace.note_reply({200}, RequestCost::read, time);
    pace.note_reply({429}, RequestCost::write, time);
    time += wait;
    EXPECT_EQ(pace.earliest(RequestCost::write), time);
  }
  pace.note_reply({201}, RequestCost::write, time);
  pace.note_reply({429}, RequestCost::write, time);
  EXPECT_EQ(pace.earliest(RequestCost::write), time + 1min);
}

}  // namespace
}  // namespace twinprint::test
