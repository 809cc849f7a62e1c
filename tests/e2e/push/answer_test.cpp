#include <sstream>

#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

TEST(Answer, HonestWorkIsQuietAndACopyGetsItsOwnLines) {
  const TestCourse course;
  course.enrol({"s01", "s02", "s03", "s06"});
  const Daemon daemon(course);
  for (const std::string student : {"s01", "s02", "s03"}) {
    EXPECT_EQ(hand_in(course, student, student), "quiet");
  }
  const ProcessResult copy = course.push("s06", sample_answer("s06"));
  EXPECT_EQ(outcome(copy), "warned");
  EXPECT_THAT(copy.err, testing::ContainsRegex("remote: +calc\\.c:[0-9]+-[0-9]+"));
  EXPECT_THAT(copy.err, Not(HasSubstr("main.c")));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
  EXPECT_THAT(history(course, "s06"), ElementsAre("main landed"));

  const std::vector<Answer> told = store_of(course).pushes().answers(stored_pushes(course, "s06").at(0).origin.push);
  ASSERT_EQ(told.size(), 1);
  EXPECT_EQ(told[0].view.verdict(), Verdict::similar);
}

TEST(Answer, TellsNothingOfTheOtherStudent) {
  const TestCourse course;
  course.enrol({"first-author", "copier"});
  const Daemon daemon(course);
  const std::string original = sample_answer("s02").at("calc.c");
  course.push("first-author", {{"private-folder/private-name.c", original}});
  const ProcessResult copy = course.push("copier", sample_answer("s06"));

  ASSERT_EQ(outcome(copy), "warned");
  const std::string commit = git(course.work_tree("first-author"), {"rev-parse", "--short", "HEAD"});
  for (const std::string& secret : {std::string("first-author"), std::string("private-"), commit}) {
    EXPECT_THAT(copy.err, Not(HasSubstr(secret)));
  }
  EXPECT_THAT(copy.err, Not(testing::ContainsRegex("[0-9]%|[01]\\.[0-9]")));
  constexpr std::size_t k_telling_length = 12;
  std::istringstream lines(original);
  for (std::string line; std::getline(lines >> std::ws, line);) {
    if (line.size() >= k_telling_length) {
      EXPECT_THAT(copy.err, Not(HasSubstr(line)));
    }
  }
}

TEST(Answer, TheFirstAuthorIsNotWarnedWhateverTheCommitDatesSay) {
  const TestCourse course(k_reject_any_copy);
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  EXPECT_EQ(hand_in(course, "s02", "s02"), "quiet");
  commit_files(course.work_tree("s06"), sample_answer("s06"));
  Command backdate = git_command(course.work_tree("s06"), {"commit", "--amend", "--no-edit", "--date=2001-01-01"});
  backdate.environment["GIT_COMMITTER_DATE"] = "2001-01-01T00:00:00Z";
  ASSERT_EQ(run_process(backdate).exit_code, 0);

  EXPECT_EQ(outcome(run_process(course.push_command("s06"))), "refused");
  EXPECT_EQ(outcome(course.push("s02", {{"more.c", "int more(void) { return 1; }\n"}})), "quiet");
}

TEST(Answer, StarterCodeAloneIsNoMatch) {
  const TestCourse course;
  course.enrol({"s01", "s02"});
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("s01", sample_starter())), "quiet");
  EXPECT_EQ(outcome(course.push("s02", sample_starter())), "quiet");
  EXPECT_THAT(flagged_pairs(course), IsEmpty());
}

TEST(Answer, NewStarterCodeCountsFromTheNextPushOn) {
  const TestCourse course;
  course.enrol({"s01", "s02"});
  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("s01", sample_starter())), "quiet");
  course.update_starter(sample_answer("s03"));
  EXPECT_EQ(hand_in(course, "s01", "s03"), "quiet");
  EXPECT_EQ(hand_in(course, "s02", "s03"), "quiet");
}

TEST(Answer, StaffMatchNobody) {
  const TestCourse course("staff: [tutor]");
  course.enrol({"tutor", "s06"});
  const Daemon daemon(course);
  EXPECT_EQ(hand_in(course, "tutor", "s02"), "quiet");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "quiet");
}

TEST(Answer, AFileNameCannotControlTheTerminal) {
  const TestCourse course;
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  const ProcessResult copy = course.push("s06", {{"a\x1b[2J\n\nreceipt b.c", sample_answer("s06").at("calc.c")}});
  EXPECT_EQ(outcome(copy), "warned");
  EXPECT_THAT(copy.err, HasSubstr("receipt b.c:"));
  EXPECT_THAT(copy.err, Not(HasSubstr("\x1b[2J")));
}

struct PolicyCase {
  std::string policy;
  std::string disclose;
  std::string outcome;
  bool shows_lines = false;
};

class Policies : public testing::TestWithParam<PolicyCase> {};

TEST_P(Policies, DecideWhatTheCopierMeetsButNotWhatStaffSee) {
  const PolicyCase& expected = GetParam();
  const TestCourse course("reject_threshold: 0\npolicy: " + expected.policy + "\ndisclose: " + expected.disclose);
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  EXPECT_EQ(hand_in(course, "s02", "s02"), "quiet");
  const ProcessResult copy = course.push("s06", sample_answer("s06"));

  const bool refused = expected.outcome == "refused";
  EXPECT_EQ(outcome(copy), expected.outcome);
  EXPECT_EQ(copy.err.find("calc.c:") != std::string::npos, expected.shows_lines);
  EXPECT_EQ(git(course.repository("s06"), {"for-each-ref"}).empty(), refused);
  EXPECT_THAT(history(course, "s06"), ElementsAre(refused ? "main refused" : "main landed"));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

INSTANTIATE_TEST_SUITE_P(Each, Policies,
                         testing::Values(PolicyCase{"record", "lines", "quiet"}, PolicyCase{"warn", "none", "quiet"},
                                         PolicyCase{"warn", "verdict", "warned"},
                                         PolicyCase{"reject", "lines", "refused", true},
                                         PolicyCase{"reject", "none", "refused"}),
                         [](const auto& one) { return one.param.policy + "_" + one.param.disclose; });

TEST(Answer, RejectOnlyWarnsBelowItsOwnThreshold) {
  const TestCourse course("policy: reject\nreject_threshold: 0.99");
  course.enrol({"s02", "partial", "verbatim"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  EXPECT_EQ(hand_in(course, "verbatim", "s02"), "refused");
  Files partial = sample_answer("s06");
  partial["own.c"] = sample_answer("s04").at("calc.c");
  EXPECT_EQ(outcome(course.push("partial", partial)), "warned");
}

TEST(Answer, ARefusedCopyStaysOnRecordAfterHonestWork) {
  const TestCourse course(k_reject_any_copy);
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "refused");
  EXPECT_EQ(outcome(run_process(course.push_command("s06"))), "refused");
  EXPECT_EQ(hand_in(course, "s06", "s04"), "quiet");
  EXPECT_THAT(history(course, "s06"), ElementsAre("main refused", "main landed"));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

}  // namespace
}  // namespace twinprint::test
