#include <algorithm>

#include "config/course.hpp"
#include "config/open.hpp"
#include "daemon/push/recording.hpp"
#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

/// Each test runs with the daemon reading the repository, and with the hook sending the objects.
class Refs : public testing::TestWithParam<bool> {
 protected:
  Refs() {
    course.enrol({"s02", "s06"});
    hand_in(course, "s02", "s02");
  }

  std::string push(const std::vector<std::string>& arguments) const {
    return outcome(run_process(course.push_command("s06", arguments)));
  }

  TestCourse course{GetParam() ? "hook: {deadline: 100s, send_objects: true}" : ""};
  Daemon daemon{course};
  std::filesystem::path work = course.work_tree("s06");
};

TEST_P(Refs, ACopyOnOneOfSeveralBranchesIsFound) {
  commit_files(work, sample_answer("s04"));
  git(work, {"switch", "--quiet", "--create", "side"});
  commit_files(work, sample_answer("s06"));
  EXPECT_EQ(push({"main", "side"}), "warned");
  EXPECT_EQ(push({"--delete", "side"}), "quiet");
  EXPECT_THAT(history(course, "s06"), ElementsAre("side overwritten", "main landed", "side deleted"));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

TEST_P(Refs, TagsAreCheckedAsTheirCommitsAndOtherObjectsPass) {
  const std::string commit = commit_files(work, sample_answer("s06"));
  git(work, {"tag", "--annotate", "--message=Done", "v1"});
  git(work, {"tag", "file", "HEAD:calc.c"});
  git(work, {"tag", "folder", "HEAD^{tree}"});
  EXPECT_EQ(push({"file", "folder"}), "quiet");
  EXPECT_EQ(push({"v1"}), "warned");
  EXPECT_THAT(history(course, "s06"), ElementsAre("v1 landed"));
  EXPECT_EQ(stored_pushes(course, "s06").at(0).origin.commit, commit);
  EXPECT_EQ(push({"--delete", "v1", "file"}), "quiet");
  EXPECT_THAT(history(course, "s06"), ElementsAre("v1 overwritten", "v1 deleted"));
}

TEST_P(Refs, AForcePushLosesNoEvidence) {
  EXPECT_EQ(outcome(course.push("s06", sample_starter())), "quiet");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "warned");
  git(work, {"reset", "--quiet", "--hard", "HEAD~"});
  commit_files(work, sample_answer("s04"));
  EXPECT_EQ(push({"--force", "main"}), "quiet");
  EXPECT_THAT(history(course, "s06"), ElementsAre("main landed", "main overwritten", "main landed"));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

TEST_P(Refs, APushFromAShallowCloneIsChecked) {
  const std::filesystem::path full = course.root() / "full";
  commit_files(full, sample_starter());
  commit_files(full, sample_answer("s06"));
  git(course.root(), {"clone", "--quiet", "--depth=1", "file://" + full.string(), work});
  git(course.repository("s06"), {"config", "receive.shallowUpdate", "true"});
  EXPECT_EQ(push({"main"}), "warned");
  EXPECT_THAT(history(course, "s06"), ElementsAre("main landed"));
}

TEST_P(Refs, APackedPushIsReadAndAReplaceRefHidesNothing) {
  git(course.repository("s06"), {"config", "receive.unpackLimit", "1"});
  const std::string honest = commit_files(work, sample_answer("s04"));
  const std::string copy = commit_files(work, sample_answer("s06"));
  EXPECT_EQ(push({honest + ":refs/replace/" + copy}), "quiet");
  EXPECT_EQ(push({"main"}), "warned");
}

INSTANTIATE_TEST_SUITE_P(Objects, Refs, testing::Bool(), [](const auto& one) { return one.param ? "sent" : "read"; });

TEST(LaterHook, APushThatItRefusesCountsAndIsMarkedInTheEnd) {
  const TestCourse course;
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  write_script(course.repository("s06") / "hooks/update", R"([ "$1" != refs/heads/closed ])");
  commit_files(course.work_tree("s06"), sample_answer("s06"));
  EXPECT_NE(run_process(course.push_command("s06", {"main", "main:closed"})).exit_code, 0);
  EXPECT_THAT(history(course, "s06"), ElementsAre("closed pending", "main landed"));

  std::filesystem::remove(course.repository("s06") / "hooks/post-receive");
  run_process(course.push_command("s06", {"main:unreported"}));
  const Course settings = load_course(course.config());
  const std::shared_ptr<Checker> checker = open_assignment(settings, settings.assignments[0]);
  EXPECT_FALSE(settle_pending(settings, settings.assignments[0], *checker, now() - std::chrono::hours(1)));
  EXPECT_TRUE(settle_pending(settings, settings.assignments[0], *checker, now()));
  EXPECT_THAT(history(course, "s06"), ElementsAre("closed refused", "main landed", "unreported landed"));
}

TEST(Sha256, ARepositoryIsCheckedThroughSentObjects) {
  const TestCourse course;
  git(course.root(), {"init", "--quiet", "--bare", "--object-format=sha256", course.repository("s06")});
  git(course.root(), {"init", "--quiet", "--object-format=sha256", course.work_tree("s06")});
  course.enrol({"s02"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "warned");
  EXPECT_THAT(history(course, "s06"), ElementsAre("main landed"));
  EXPECT_EQ(stored_pushes(course, "s06").at(0).origin.commit, git(course.work_tree("s06"), {"rev-parse", "main"}));
}

TEST(SentObjects, ALargeNotebookIsSentAndALargeFileIsListed) {
  const TestCourse course("hook: {deadline: 100s, send_objects: true}\nlimits: {file_bytes: 10000}");
  course.enrol({"s01"});
  const Daemon daemon(course);
  const std::string notebook = R"({"nbformat": 4, "cells": [{"cell_type": "code", "source": "x = 1"}]})";
  const std::string padding(20'000, '\n');
  EXPECT_EQ(outcome(course.push("s01", {{"my work.IPYNB", notebook + padding}, {"large\nname.c", padding}})), "quiet");
  // Versions come by time, and a new daemon may read the starter after the push began. It still stores that first.
  std::vector<Version> hand_ins = store_of(course).pushes().since({}).versions;
  std::ranges::sort(hand_ins, {}, [](const Version& hand_in) { return hand_in.snapshot->origin.push; });
  ASSERT_EQ(hand_ins.at(0).author.standing, Standing::starter);
  const auto pushed = std::ranges::find(hand_ins, "s01", [](const Version& hand_in) { return hand_in.author.name; });
  ASSERT_NE(pushed, hand_ins.end());
  const std::shared_ptr<const Snapshot>& stored = pushed->snapshot;
  EXPECT_THAT(stored->files, ElementsAre(testing::Field(&SnapshotFile::path, "my work.IPYNB")));
  EXPECT_THAT(stored->skipped, ElementsAre(testing::Field(&Skipped::path, "large\nname.c")));
}

TEST(SentObjects, LargeDocumentsAndFilesWithNoEndingAreToldByContent) {
  const TestCourse course("hook: {deadline: 100s, send_objects: true}\nlimits: {file_bytes: 10000}");
  course.enrol({"s01"});
  const Daemon daemon(course);
  const std::string padding(20'000, '0');
  const std::string rtf = R"({\rtf1{\pict )" + padding + "}int x = 1;}";
  EXPECT_EQ(outcome(course.push("s01", {{"a.c.rtf", rtf}, {"v1.0/calc", "\177ELF" + padding}})), "quiet");
  const std::vector<Version> hand_ins = store_of(course).pushes().since({}).versions;
  const auto pushed = std::ranges::find(hand_ins, "s01", [](const Version& hand_in) { return hand_in.author.name; });
  ASSERT_NE(pushed, hand_ins.end());
  EXPECT_THAT(pushed->snapshot->files, ElementsAre(testing::Field(&SnapshotFile::path, "a.c.rtf")));
  EXPECT_THAT(pushed->snapshot->skipped, ElementsAre(testing::Field(&Skipped::message, "a compiled program.")));
}

TEST(SentObjects, PaddingPastTheRequestLimitDoesNotHideACopy) {
  const TestCourse course("hook: {deadline: 100s, send_objects: true}\nserver: {body_bytes: 100000}");
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  Files padded = sample_answer("s06");
  padded["padding.c"] = std::string(200'000, '\n');
  EXPECT_EQ(outcome(course.push("s06", padded)), "warned");
  EXPECT_THAT(course.output({"report", "--assignment", "hw1", "--format", "json"}), HasSubstr("padding.c"));
}

}  // namespace
}  // namespace twinprint::test
