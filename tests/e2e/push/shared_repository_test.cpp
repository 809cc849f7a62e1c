// One repository for each student, with a folder for each assignment.

#include <boost/algorithm/string/replace.hpp>

#include "tests/e2e/push/helpers.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {
namespace {

using testing::AllOf;
using testing::SizeIs;

class SharedRepository : public testing::TestWithParam<std::string> {
 protected:
  SharedRepository() {
    course.write_settings(fmt::format(R"(assignments:
  - {{name: hw1, repos: "git/hw1-{{student}}.git", {0}: hw1}}
  - {{name: hw2, repos: "git/hw1-{{student}}.git", {0}: hw2, policy: reject, reject_threshold: 0}}
)",
                                      GetParam()));
    course.enrol({"ann", "bob", "cyd"});
  }

  /// The fates of a student's pushes in one assignment.
  std::vector<std::string> fates(const std::string& assignment, const std::string& student) const {
    course.wait_for_empty_spool();
    std::vector<std::string> words;
    for (const PushRecord& push : store_of(course, assignment).pushes().of(student)) {
      words.emplace_back(word_for(push.origin.fate));
    }
    return words;
  }
  std::string flagged_in(const std::string& assignment) const {
    return course.output({"report", "--assignment", assignment, "--format", "csv"});
  }

  TestCourse course;
  const std::string first = made_program(seeds_from(1, 4));
  const std::string second = made_program(seeds_from(11, 4));
};

INSTANTIATE_TEST_SUITE_P(ToldApartBy, SharedRepository, testing::Values("folder", "only"));

TEST_P(SharedRepository, APushIsCheckedOnlyByTheAssignmentsThatItTouched) {
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("ann", {{"hw1/a.c", first}, {"hw2/a.c", second}})), "quiet");
  const ProcessResult copy = course.push("bob", {{"hw1/b.c", first}, {"README.md", "mine"}});
  EXPECT_EQ(outcome(copy), "warned");
  EXPECT_THAT(copy.err, HasSubstr("hw1/b.c:"));
  EXPECT_THAT(fates("hw2", "bob"), IsEmpty());
  EXPECT_EQ(outcome(run_process(course.push_command("bob", {"main:refs/heads/same"}))), "quiet");

  EXPECT_EQ(outcome(course.push("bob", {{"hw2/b.c", made_program(seeds_from(21, 4))},
                                        {"hw2/node_modules/x/x.js", "let x;"},
                                        {"hw2/broken.zip", "no zip"},
                                        {"notes/x.c", second}})),
            "quiet");
  git(course.work_tree("bob"), {"commit", "--allow-empty", "--message=Nothing"});
  EXPECT_EQ(outcome(run_process(course.push_command("bob", {"main:refs/heads/other"}))), "quiet");
  EXPECT_THAT(fates("hw1", "bob"), ElementsAre("landed"));
  EXPECT_THAT(fates("hw2", "bob"), ElementsAre("landed"));
  EXPECT_THAT(store_of(course).pushes().warnings(), SizeIs(1));
  EXPECT_THAT(flagged_in("hw1"), HasSubstr("ann,bob"));
  EXPECT_THAT(flagged_in("hw2"), Not(HasSubstr("bob")));
}

TEST_P(SharedRepository, OneAssignmentsRefusalTurnsAwayTheWholePushEachTime) {
  const Daemon daemon(course);
  course.push("ann", {{"hw1/a.c", first}, {"hw2/a.c", second}});
  const ProcessResult both = course.push("bob", {{"hw1/b.c", first}, {"hw2/b.c", second}});
  EXPECT_EQ(outcome(both), "refused");
  EXPECT_THAT(both.err, AllOf(HasSubstr("hw1/b.c:"), HasSubstr("hw2/b.c:")));
  EXPECT_THAT(fates("hw1", "bob"), ElementsAre("refused"));
  EXPECT_EQ(outcome(course.push("bob", {{"README.md", "again"}})), "refused");
  EXPECT_THAT(fates("hw2", "bob"), ElementsAre("refused", "refused"));
}

TEST_P(SharedRepository, WhatWaitedInTheSpoolReachesEachAssignment) {
  EXPECT_EQ(outcome(course.push("ann", {{"hw1/a.c", first}})), "later");
  EXPECT_EQ(outcome(course.push("ann", {{"hw2/a.c", second}})), "later");
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("bob", {{"hw2/b.c", second}})), "refused");
  EXPECT_THAT(fates("hw1", "ann"), ElementsAre("landed"));
  EXPECT_THAT(fates("hw2", "ann"), ElementsAre("landed"));
}

TEST_P(SharedRepository, ASweepAfterTheDeadlineKeepsWhoWasFirst) {
  const Daemon daemon(course);
  for (const std::string student : {"ann", "bob"}) {
    course.push(student, {{"hw1/a.c", first}});
    course.push(student, {{"hw2/a.c", made_function(student == "ann" ? 41 : 42)}});
  }
  // Dates have whole seconds.
  const Timestamp deadline = std::chrono::ceil<std::chrono::seconds>(now());
  wait_until("the deadline has passed", [&] { return now() > deadline + std::chrono::seconds(1); });
  course.push("ann", {{"hw2/b.c", made_function(43)}});
  course.wait_for_empty_spool();
  write_file(course.config(),
             boost::replace_first_copy(read_file(course.config()), "name: hw1,",
                                       fmt::format("name: hw1, deadline: \"{}\",", format_time(deadline))));
  course.output({"sweep"});
  EXPECT_THAT(fates("hw1", "ann"), SizeIs(1));
  EXPECT_THAT(course.output({"report", "--assignment", "hw1"}), HasSubstr("ann pushed it first"));
}

TEST_P(SharedRepository, TheSweepKeepsTheAssignmentsApartAndNamesWhoHasNotBegun) {
  course.output({"install", "--undo"});
  course.push("ann", {{"hw1/a.c", first}, {"hw2/a.c", second}});
  course.push("bob", {{"hw1/b.c", second}, {"HW2/b.c", second}});
  course.push("cyd", {{"hw1/c.c", made_program(seeds_from(21, 4))}});
  EXPECT_THAT(course.output({"sweep", "--assignment", "hw2"}), AllOf(HasSubstr("ann and bob"), HasSubstr("cyd")));
  EXPECT_THAT(course.output({"sweep", "--assignment", "hw1"}), Not(HasSubstr("ann and bob")));
  course.push("ann", {{"hw2/more.c", made_function(31)}});
  course.output({"sweep"});
  EXPECT_THAT(store_of(course, "hw1").pushes().of("ann"), SizeIs(1));
  EXPECT_THAT(store_of(course, "hw2").pushes().of("ann"), SizeIs(2));
}

}  // namespace
}  // namespace twinprint::test
