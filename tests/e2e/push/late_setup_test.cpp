#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

/// s02 has handed in before their repository had hooks, and s06 a copy of that since.
class BeforeTheHooks : public testing::Test {
 protected:
  void SetUp() override {
    course.add_students({"s02"});
    ASSERT_EQ(hand_in(course, "s02", "s02"), "quiet");
    course.enrol({"s06"});
    ASSERT_EQ(hand_in(course, "s06", "s06"), "later");
  }

  TestCourse course{k_reject_any_copy};
};

TEST_F(BeforeTheHooks, TheFirstAuthorIsNotRefusedButALaterCopierIs) {
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("s02", {})), "quiet");
  EXPECT_THAT(history(course, "s02"), ElementsAre("main landed", "main landed"));
  EXPECT_EQ(stored_pushes(course, "s02").at(0).origin.received, std::nullopt);
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
  course.enrol({"third"});
  EXPECT_EQ(hand_in(course, "third", "s02"), "refused");
}

TEST_F(BeforeTheHooks, NorOnANewBranch) {
  const Daemon daemon(course);
  commit_files(course.work_tree("s02"), {});
  EXPECT_EQ(outcome(run_process(course.push_command("s02", {"main:side"}))), "quiet");
  EXPECT_THAT(history(course, "s02"), ElementsAre("main landed", "side landed"));
}

TEST_F(BeforeTheHooks, NorAfterAPushThatWaitedForTheDaemon) {
  EXPECT_EQ(outcome(course.push("s02", {})), "later");
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("s02", {})), "quiet");
  EXPECT_EQ(history(course, "s02"), std::vector<std::string>(3, "main landed"));
}

TEST_F(BeforeTheHooks, WhatAForcePushRemovesIsKept) {
  const Daemon daemon(course);
  std::filesystem::remove_all(course.work_tree("s02"));
  commit_files(course.work_tree("s02"), sample_answer("s04"));
  EXPECT_EQ(outcome(run_process(course.push_command("s02", {"--force", "main"}))), "quiet");
  EXPECT_THAT(history(course, "s02"), ElementsAre("main overwritten", "main landed"));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

TEST(NewAssignment, IsCheckedEvenIfNobodySentASignal) {
  const TestCourse course("assignments:\n  - {name: hw0, repos: 'git/hw0-{student}.git'}");
  const Daemon daemon(course);
  course.write_settings("");
  course.enrol({"s02", "s06"});
  EXPECT_EQ(hand_in(course, "s02", "s02"), "quiet");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "warned");

  course.write_settings(k_reject_any_copy);
  EXPECT_EQ(outcome(course.push("s06", {})), "warned") << "other changes wait for the signal";
}

TEST(NewAssignment, KeepsItsRepositoriesFromAnOldPatternThatFitsThemToo) {
  const std::string old_file = "assignments:\n  - {name: all, repos: 'git/{student}.git'}\n";
  const TestCourse course(old_file);
  const Daemon daemon(course);
  course.write_settings(old_file + "  - {name: hw1, repos: 'git/hw1-{student}.git'}");
  course.enrol({"s01"});
  EXPECT_EQ(hand_in(course, "s01", "s01"), "quiet");
  EXPECT_THAT(history(course, "s01"), ElementsAre("main landed"));
}

TEST(WaitingPushes, AreNamedByAReportThatLacksThem) {
  const TestCourse course;
  course.enrol({"s01"});
  Daemon(course).stop();
  ASSERT_EQ(hand_in(course, "s01", "s01"), "later");
  EXPECT_THAT(course.run({"report"}).err, HasSubstr("not compared yet: 1."));

  const Daemon daemon(course);
  course.wait_for_empty_spool();
  EXPECT_THAT(course.run({"report"}).err, Not(HasSubstr("spool")));
}

}  // namespace
}  // namespace twinprint::test
