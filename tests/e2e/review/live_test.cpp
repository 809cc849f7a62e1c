#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/e2e/support/course.hpp"
#include "tests/e2e/support/daemon.hpp"

namespace twinprint::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

/// Real pushes to a running daemon, which has just refused bob's copy of ann's work.
class BesideTheDaemon : public testing::Test {
 protected:
  void SetUp() override {
    course.enrol({"ann", "bob", "cat"});
    ASSERT_EQ(course.push("ann", sample_answer("s02")).exit_code, 0);
    ASSERT_NE(course.push("bob", sample_answer("s06")).exit_code, 0);
  }

  ProcessResult bob_tries_again() const { return run_process(course.push_command("bob")); }

  TestCourse course{"policy: reject\nreject_threshold: 0.5\n"};
  Daemon daemon{course};
};

TEST_F(BesideTheDaemon, ADismissalLetsTheSameCommitIn) {
  EXPECT_NE(bob_tries_again().exit_code, 0);
  course.output({"review", "dismiss", "ann", "bob"});
  const ProcessResult push = bob_tries_again();
  EXPECT_EQ(push.exit_code, 0);
  EXPECT_EQ(push.err, "");

  course.wait_for_empty_spool();
  EXPECT_THAT(course.output({"review", "history", "bob"}),
              ContainsRegex("^[^\n]* landed [^\n]*\n[^\n]*: refused\n( +calc.c:[^\n]*\n)+ +because of ann[^\n]*\n"
                            "[^\n]*: nothing to report\n$"));
}

TEST_F(BesideTheDaemon, AForgottenAssignmentStartsAfreshWithItsStarterCode) {
  course.wait_for_empty_spool();
  EXPECT_THAT(course.output({"forget", "--assignment", "hw1", "--yes"}), HasSubstr("hw1-ann.git"));
  EXPECT_EQ(bob_tries_again().exit_code, 0);
  const ProcessResult honest = course.push("cat", sample_answer("s03"));
  EXPECT_EQ(honest.exit_code, 0);
  EXPECT_EQ(honest.err, "");
  EXPECT_THAT(course.output({"report"}), HasSubstr("2 submissions. No pair is flagged"));

  // A repository that remains comes back with its next push, and with it the work that it held before.
  EXPECT_EQ(course.push("ann", sample_answer("s04")).err, "");
  EXPECT_THAT(course.output({"report"}),
              ContainsRegex("3 submissions, 1 pair flagged.*ann +bob .*earlier version of ann"));
}

TEST(ForgetWhileTheDaemonIsDown, TakesTheStudentsPushesFromTheSpoolAndLeavesTheRest) {
  const TestCourse course;
  course.enrol({"ann", "bob"});
  course.push("ann", sample_answer("s02"));
  const std::filesystem::path aside = course.spool() / "set-aside";
  std::filesystem::copy(course.spool(), course.root() / "copy");
  std::filesystem::rename(course.root() / "copy", aside);
  write_file(aside / "1-1.pre-receive", "damaged");
  course.push("bob", sample_answer("s06"));

  EXPECT_THAT(course.output({"forget", "--student", "ann", "--yes"}),
              testing::AllOf(HasSubstr("4 notices"), HasSubstr("1-1.pre-receive"), HasSubstr("hw1-ann.git")));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(aside), {}), 1);
  const Daemon daemon(course);
  course.wait_for_empty_spool();
  EXPECT_THAT(course.output({"review", "history", "bob"}), HasSubstr("landed"));
  EXPECT_THAT(course.run({"review", "history", "ann"}).err, HasSubstr("no push of 'ann'"));
}

}  // namespace
}  // namespace twinprint::test
