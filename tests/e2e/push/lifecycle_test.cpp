#include "config/calendar.hpp"
#include "daemon/server/chores.hpp"
#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;

constexpr const char* k_files_parsed = R"(twinprint_files_parsed{assignment="hw1"})";

TEST(Restart, AnswersTheSameAndParsesNothingAgain) {
  const TestCourse course;
  course.enrol({"s02", "s06"});
  Daemon first(course);
  hand_in(course, "s02", "s02");
  const ProcessResult before = course.push("s06", sample_answer("s06"));
  EXPECT_EQ(first.stop(), 0);
  EXPECT_FALSE(fs::exists(course.socket()));

  const Daemon second(course);
  const ProcessResult after = course.push("s06", {});
  EXPECT_EQ(outcome(after), "warned");
  EXPECT_EQ(after.err, before.err);
  EXPECT_EQ(metric(course, k_files_parsed), "0");
  course.push("s06", {{"more.c", "int more(void) { return 1; }\n"}});
  EXPECT_EQ(metric(course, k_files_parsed), "1");
}

TEST(Reload, TakesAGoodFileAndKeepsTheOldOneForABadOne) {
  const TestCourse course;
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "warned");

  course.write_settings(k_reject_any_copy);
  daemon.reload();
  EXPECT_EQ(outcome(course.push("s06", {})), "refused");

  course.write_settings("polcy: record");
  daemon.reload();
  EXPECT_THAT(daemon.log(), HasSubstr("polcy"));
  course.write_settings("policy: record\nsocket: elsewhere.sock");
  daemon.reload();
  EXPECT_THAT(daemon.log(), HasSubstr("Restart it"));
  EXPECT_EQ(outcome(course.push("s06", {})), "refused");
}

TEST(Start, ASecondDaemonOnTheStoreIsRefusedAndHarmsNothing) {
  const TestCourse course;
  course.enrol({"s01"});
  const Daemon daemon(course);
  for (const std::string settings : {"", "socket: other.sock"}) {
    course.write_settings(settings);
    const ProcessResult second = course.run({"serve"});
    EXPECT_EQ(second.exit_code, 2);
    EXPECT_THAT(second.err, HasSubstr("already running"));
  }
  EXPECT_EQ(hand_in(course, "s01", "s01"), "quiet");
}

TEST(Start, ReplacesAStaleSocketAndNothingElse) {
  const TestCourse course;
  {
    const Daemon killed(course);
  }
  ASSERT_TRUE(fs::is_socket(course.socket()));
  const Daemon daemon(course);
  EXPECT_THAT(http_on_socket(course, "/v1/health").body, HasSubstr(R"("course":"cs101")"));

  const TestCourse other("socket: " + course.socket().string());
  EXPECT_THAT(other.run({"serve"}).err, HasSubstr("another program listens"));
  other.write_settings("socket: course.yml");
  EXPECT_THAT(other.run({"serve"}).err, HasSubstr("is no socket"));
  EXPECT_TRUE(fs::is_regular_file(other.config()));
}

TEST(Start, AllThatItKeepsIsPrivate) {
  const TestCourse course;
  course.enrol({"s01"});
  {
    const Daemon killed(course);
  }
  hand_in(course, "s01", "s01");
  const auto is_private = [](const fs::path& path) {
    return (fs::status(path).permissions() & (fs::perms::group_all | fs::perms::others_all)) == fs::perms::none;
  };
  EXPECT_TRUE(is_private(course.store()));
  EXPECT_FALSE(fs::is_empty(course.spool()));
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(course.store())) {
    EXPECT_TRUE(is_private(entry)) << entry;
  }
}

TEST(NightlySweep, RunsWhenItsTimeHasComeAndFindsWhatNoHookSaw) {
  using namespace std::chrono_literals;
  const TestCourse course("time_zone: UTC\nsweep: {at: \"02:30\"}");
  course.add_students({"s02", "s06"});
  hand_in(course, "s02", "s02");
  hand_in(course, "s06", "s06");
  Router router;
  Jobs jobs(1);
  Metrics metrics;
  LiveCourse live(course.config());
  Services services{.router = router, .jobs = jobs, .metrics = metrics, .live = live};
  const Timestamp due = next_daily_time(2h + 30min, "UTC", now());

  EXPECT_FALSE(sweep_if_due(services, due - 1h, due - 1s, {}));
  EXPECT_FALSE(sweep_if_due(services, due, due + 1h, {}));
  EXPECT_TRUE(sweep_if_due(services, due - 1s, due, {}));
  EXPECT_THAT(course.output({"report", "--assignment", "hw1", "--format", "csv"}), HasSubstr("\ns02,s06,"));
  EXPECT_THAT(metrics.text(), HasSubstr(R"(twinprint_sweeps_total{assignment="hw1",result="ok"} 1)"));
}

TEST(Paths, MayBeLongAndOdd) {
  const TestCourse course("", "it's $HOME: 100%41 \"课程\" " + std::string(150, 'x'));
  course.enrol({"s02", "s06"});
  EXPECT_EQ(hand_in(course, "s02", "s02"), "later");
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("s06", sample_starter())), "quiet");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "warned");
}

TEST(Log, UsersTextStaysOnItsLine) {
  const TestCourse course;
  course.enrol({"s\x1b[2J"});
  const Daemon daemon(course);
  EXPECT_EQ(hand_in(course, "s\x1b[2J", "s01"), "quiet");
  EXPECT_THAT(daemon.log(), HasSubstr(R"(s\x1b[2J)"));
  EXPECT_THAT(daemon.log(), Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace twinprint::test
