#include <gmock/gmock.h>

#include "config/open.hpp"
#include "core/util/file.hpp"
#include "tests/e2e/course/swept_course.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// The sample assignment with further keys of its own.
std::string hw1_with(const std::string& keys) {
  return "assignments:\n  - {name: hw1, repos: \"git/hw1-{student}.git\", starter: git/starters/hw1.git, " + keys +
         "}\n";
}

TEST(Sweep, TellsOnlyWhatIsNewAndComparesOnlyWhenItMust) {
  const SweptCourse course;
  course.hand_in("s01", sample_answer("s01"));
  course.hand_in("s02", sample_answer("s02"));
  SweepSummary summary = course.sweep_once();
  EXPECT_THAT(summary.changed, ElementsAre("s01", "s02"));
  EXPECT_EQ(summary.flagged, 0U);

  course.hand_in("s06", sample_answer("s06"));
  summary = course.sweep_once();
  EXPECT_THAT(summary.changed, ElementsAre("s06"));
  EXPECT_THAT(new_pairs(summary), ElementsAre("s02 s06"));
  const std::filesystem::path csv = course.store() / "reports/hw1.csv";
  EXPECT_EQ(read_file(course.store() / "reports/hw1.json"),
            course.output({"report", "--assignment", "hw1", "--format", "json"}));
  EXPECT_THAT(read_file(course.store() / "reports/hw1.summary.txt"), HasSubstr("s02 and s06"));
  EXPECT_EQ(std::filesystem::status(csv).permissions(), std::filesystem::perms(0600));

  // No repository is even opened: one without its objects would be a problem.
  std::filesystem::remove_all(course.repository("s01") / "objects");
  std::filesystem::create_directory(course.repository("s01") / "objects");
  summary = course.sweep_once();
  EXPECT_FALSE(summary.compared);
  EXPECT_THAT(summary.problems, IsEmpty());
  EXPECT_EQ(summary.flagged, 1U);

  std::filesystem::remove(csv);
  summary = course.sweep_once();
  EXPECT_TRUE(std::filesystem::exists(csv));
  EXPECT_THAT(new_pairs(summary), IsEmpty());

  course.write_settings("staff: s06\n");
  summary = course.sweep_once();
  EXPECT_EQ(summary.flagged, 0U);
  EXPECT_EQ(summary.no_longer_flagged, 1U);
}

TEST(Sweep, ListsWhatItCannotReadAndGoesOn) {
  const SweptCourse course("roster: roster.csv\n");
  write_file(course.root() / "roster.csv", "id\ns02\ns06\nnever\n");
  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s06", sample_answer("s06"));
  course.add_students({"blank", "broken"});
  write_file(course.repository("broken") / "refs/heads/main", std::string(40, 'a') + "\n");
  git(course.root(), {"init", "--quiet", "--bare", "--object-format=sha256", course.repository("long")});

  for (int run = 0; run < 2; ++run) {
    const SweepSummary summary = course.sweep_once();
    EXPECT_EQ(summary.flagged, 1U);
    EXPECT_THAT(summary.empty, ElementsAre("blank"));
    EXPECT_THAT(summary.absent, ElementsAre("never"));
    EXPECT_THAT(summary.problems, ElementsAre(HasSubstr("broken: "), HasSubstr("SHA-256")));
  }
}

TEST(Sweep, CountsEveryBranchAndKeepsWhatIsOverwritten) {
  const SweptCourse course;
  course.hand_in("s02", sample_answer("s02"));
  const std::string honest = course.hand_in("s06", sample_answer("s03"));
  course.hand_in("s06", sample_answer("s06"), "side");
  EXPECT_THAT(new_pairs(course.sweep_once()), ElementsAre("s02 s06"));
  EXPECT_EQ(course.pushes_of("s06").back().origin.commit, honest);

  git(course.repository("s06"), {"tag", "final", "main"});
  git(course.repository("s06"), {"pack-refs", "--all"});
  EXPECT_THAT(course.sweep_once().changed, IsEmpty());

  git(course.repository("s06"), {"branch", "-D", "side"});
  EXPECT_EQ(course.sweep_once().flagged, 1U);
  EXPECT_EQ(course.pushes_of("s06").front().origin.fate, Fate::overwritten);
}

TEST(Sweep, DatesAPushOnlyWhenItsOrderIsKnown) {
  const SweptCourse course;
  const auto received = [&](const std::string& student) { return course.pushes_of(student).back().origin.received; };
  course.hand_in("s01", sample_answer("s01"));
  course.sweep_once();
  EXPECT_FALSE(received("s01")) << "a first sweep cannot know";

  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s03", sample_answer("s03"));
  course.hand_in("s04", sample_answer("s04"));
  std::filesystem::rename(course.repository("s04") / "HEAD", course.root() / "HEAD");
  course.sweep_once();
  EXPECT_TRUE(received("s02"));
  EXPECT_EQ(received("s02"), received("s03"));

  std::filesystem::rename(course.root() / "HEAD", course.repository("s04") / "HEAD");
  course.hand_in("s05", sample_answer("s05"));
  course.sweep_once();
  EXPECT_FALSE(received("s04")) << "it may have come before those of the sweep that missed it";
  EXPECT_GT(received("s05"), received("s02"));
}

TEST(Sweep, DoesNotDateOldWorkThatOnlyLooksNew) {
  const auto expect_undated = [](const char* why, const auto& hide, const auto& show) {
    const SweptCourse course;
    course.hand_in("s02", sample_answer("s02"));
    hide(course);
    course.sweep_once({.formats = {}});
    course.hand_in("s06", sample_answer("s06"));
    course.sweep_once({.formats = {}});
    show(course);
    course.sweep_once({.formats = {}});
    ASSERT_TRUE(course.pushes_of("s06").at(0).origin.received) << why;
    EXPECT_FALSE(course.pushes_of("s02").back().origin.received) << why;
  };
  expect_undated(
      "it was taken for staff's", [](const SweptCourse& course) { course.write_settings("staff: s02\n"); },
      [](const SweptCourse& course) { course.write_settings(""); });
  expect_undated(
      "it was forgotten", [](const SweptCourse&) {},
      [](const SweptCourse& course) { course.open_store().forget("s02"); });
  expect_undated(
      "it was out of sight",
      [](const SweptCourse& course) {
        course.sweep_once({.formats = {}});
        course.hand_in("s02", {{"notes.c", "int a;\n"}});
        std::filesystem::rename(course.repository("s02"), course.root() / "away");
      },
      [](const SweptCourse& course) { std::filesystem::rename(course.root() / "away", course.repository("s02")); });
}

TEST(Sweep, DoesNotDateWorkAfterATimedPushThatWasRefused) {
  const SweptCourse course;
  course.hand_in("s02", sample_starter());
  course.sweep_once({.formats = {}});
  course.hand_in("s02", sample_answer("s02"));
  Push refused{.author = {.name = "s06"}, .fate = Fate::refused};
  refused.refs.push_back({.ref = "refs/heads/main", .commit = std::string(40, 'a')});
  const Course loaded = load_course(course.config());
  open_assignment(loaded, loaded.assignment("hw1"))->check(refused);
  course.sweep_once({.formats = {}});
  EXPECT_FALSE(course.pushes_of("s02").back().origin.received);
}

TEST(Sweep, TakesInTwoRepositoriesOfOneStudentOnce) {
  const SweptCourse course("roster: roster.csv\n");
  write_file(course.root() / "roster.csv", "id\nann\n");
  course.hand_in("ann", sample_answer("s01"));
  course.hand_in("Ann", sample_answer("s02"));
  EXPECT_THAT(course.sweep_once().changed, ElementsAre("ann"));
  for (int run = 0; run < 2; ++run) {
    EXPECT_THAT(course.sweep_once().changed, IsEmpty());
  }
  EXPECT_EQ(course.pushes_of("ann").size(), 2U);
}

TEST(Sweep, ADeadlinePicksTheLastCommitInTimeEvenIfItIsSetLater) {
  for (const bool swept_before : {false, true}) {
    const SweptCourse course;
    course.hand_in("s02", sample_answer("s02"), "main", "2020-03-01T10:00:00Z");
    course.hand_in("in-time", sample_answer("s06"), "main", "2020-03-01T11:00:00Z");
    course.hand_in("in-time", sample_answer("s03"), "main", "2020-03-02T11:00:00Z");
    course.hand_in("late", sample_answer("s04"), "main", "2020-03-01T11:00:00Z");
    course.hand_in("late", sample_answer("s06"), "main", "2020-03-01T12:00:01Z");
    if (swept_before) {
      EXPECT_THAT(new_pairs(course.sweep_once()), ElementsAre("late s02"));
    }
    course.write_settings(hw1_with("deadline: 2020-03-01 13:00 Europe/Berlin"));
    const SweepSummary summary = course.sweep_once();
    EXPECT_THAT(new_pairs(summary), ElementsAre("in-time s02"));
    EXPECT_EQ(summary.flagged, 1U);
    EXPECT_FALSE(course.sweep_once().compared);
  }
}

TEST(Sweep, KnowsEveryVersionOfTheStarter) {
  const SweptCourse course;
  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s06", sample_answer("s06"));
  EXPECT_EQ(course.sweep_once().flagged, 1U);
  course.update_starter(sample_answer("s02"));
  course.update_starter(sample_starter());
  EXPECT_EQ(course.sweep_once().flagged, 0U);

  std::filesystem::remove_all(course.starter());
  EXPECT_EQ(course.sweep_once().failure, "") << "the store has it";
  std::filesystem::remove_all(course.store());
  EXPECT_THAT(course.sweep_once().failure, HasSubstr("starter code"));
}

TEST(Sweep, ComparesWithArchivesButNotWithOnesOwnEarlierTerm) {
  const SweptCourse course(hw1_with("archive: [past/2025, past/lost]"));
  course.hand_in("s01", sample_answer("s01"));
  course.hand_in("s06", sample_answer("s06"));
  course.make_repository(course.root() / "past/2025/hw1-s01.git", sample_answer("s01"));
  write_files(course.root() / "past/2025/s03", sample_answer("s03"));
  SweepSummary summary = course.sweep_once();
  EXPECT_EQ(summary.flagged, 0U);
  EXPECT_THAT(summary.problems, ElementsAre(HasSubstr("past/lost")));

  write_files(course.root() / "past/2025/s02", sample_answer("s02"));
  summary = course.sweep_once();
  EXPECT_THAT(new_pairs(summary), ElementsAre("s06 archive:past/2025/s02"));
  EXPECT_THAT(read_file(summary.reports.back()), HasSubstr(R"("archives":[{"name":"past/2025","submissions":3}])"));
}

TEST(Sweep, ComparesWithWhatTheSameSweepFindsForAnotherAssignment) {
  const SweptCourse course(hw1_with("compare_with: hw2") + "  - {name: hw2, repos: \"git/hw2-{student}.git\"}\n");
  course.hand_in("s01", sample_answer("s01"));
  course.hand_in("s06", sample_answer("s06"));
  course.make_repository(course.repository("s01", "hw2"), sample_answer("s01"));
  EXPECT_EQ(course.sweep_once().flagged, 0U);
  course.make_repository(course.repository("s02", "hw2"), sample_answer("s02"));
  EXPECT_THAT(new_pairs(course.sweep_once()), ElementsAre("s06 archive:hw2/s02"));
}

TEST(Sweep, FollowsACorrectedRoster) {
  const SweptCourse course("roster: roster.csv\nteams: true\n");
  write_file(course.root() / "roster.csv", "id,team\ns02,red\ns06,blue\n");
  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s06", sample_answer("s06"));
  EXPECT_EQ(course.sweep_once().flagged, 1U);
  write_file(course.root() / "roster.csv", "id,team\ns02,red\ns06,red\n");
  EXPECT_EQ(course.sweep_once().flagged, 0U);
}

TEST(Sweep, ResumesAfterAStopAtAnyStep) {
  const SweptCourse course;
  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s06", sample_answer("s06"));
  int stops = 0;
  for (;; ++stops) {
    std::filesystem::remove_all(course.store());
    std::stop_source source;
    int steps = 0;
    const auto stop_in_turn = [&] {
      if (steps++ == stops) {
        source.request_stop();
      }
    };
    const SweepOptions options{.formats = {Format::csv}, .between_steps = stop_in_turn, .stop = source.get_token()};
    if (course.sweep_once(options).failure.empty()) {
      break;
    }
    EXPECT_THAT(new_pairs(course.sweep_once({.formats = {Format::csv}})), ElementsAre("s02 s06")) << stops;
    EXPECT_EQ(course.pushes_of("s06").size(), 1U);
  }
  EXPECT_GT(stops, 4);
}

}  // namespace
}  // namespace twinprint::test
