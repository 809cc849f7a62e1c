#include <atomic>
#include <latch>
#include <stdexcept>

#include <gmock/gmock.h>

#include "daemon/runtime/jobs.hpp"
#include "daemon/runtime/metrics.hpp"

namespace twinprint {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

TEST(Jobs, APushRunsWhileEveryOtherWorkerIsBusy) {
  std::latch push_done(1);
  Jobs jobs(100);
  for (int index = 0; index < 50; ++index) {
    ASSERT_TRUE(jobs.submit(Priority::request, [&] { push_done.wait(); }));
    ASSERT_TRUE(jobs.submit(Priority::background, [&] { push_done.wait(); }));
  }
  jobs.start();
  ASSERT_TRUE(jobs.submit(Priority::push, [&] { push_done.count_down(); }));
  push_done.wait();
  jobs.stop();
  EXPECT_EQ(jobs.waiting(Priority::request), 0);
  EXPECT_FALSE(jobs.submit(Priority::push, [] {}));
}

TEST(Jobs, BackgroundWorkGivesWayToAPushButIsNotStarved) {
  std::latch background_done(1);
  Jobs jobs(1);
  ASSERT_TRUE(jobs.submit(Priority::push, [&] { background_done.wait(); }));
  ASSERT_TRUE(jobs.submit(Priority::background, [&] { background_done.count_down(); }));
  const auto start = std::chrono::steady_clock::now();
  jobs.start();
  background_done.wait();
  EXPECT_GE(std::chrono::steady_clock::now() - start, 1s);
}

TEST(Jobs, AChoreRunsAtTheStartAndWhenWokenDespiteItsFaults) {
  std::latch first(1);
  std::latch second(1);
  std::atomic<int> runs = 0;
  Jobs jobs(1);
  jobs.every("chore", 24h, [&](const std::stop_token& /*stop*/) {
    (++runs == 1 ? first : second).count_down();
    throw std::runtime_error("a fault");
  });
  jobs.start();
  first.wait();
  jobs.wake("chore");
  second.wait();
  jobs.stop();
  EXPECT_EQ(runs, 2);
}

TEST(Metrics, AreWrittenInPrometheusFormat) {
  constexpr MetricName things{"things_total", "Things."};
  constexpr MetricName waits{"wait_seconds", "Waits."};
  Metrics metrics;
  metrics.count(things, {{"kind", "a\"b\\\n"}});
  metrics.count(things, {{"kind", "a\"b\\\n"}}, 2);
  metrics.observe(waits, {}, 500ms);
  metrics.observe(waits, {}, 60s);
  const std::string text = metrics.text();
  EXPECT_THAT(text, HasSubstr("# HELP things_total Things.\n# TYPE things_total counter\n"
                              R"(things_total{kind="a\"b\\\n"} 3)"));
  EXPECT_THAT(text, HasSubstr("wait_seconds_bucket{le=\"0.2\"} 0\nwait_seconds_bucket{le=\"0.5\"} 1\n"));
  EXPECT_THAT(text, HasSubstr("wait_seconds_bucket{le=\"+Inf\"} 2\nwait_seconds_sum 60.5\nwait_seconds_count 2\n"));
}

}  // namespace
}  // namespace twinprint
