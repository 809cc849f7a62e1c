#include "tests/e2e/review/course_fixture.hpp"

namespace twinprint::test {
namespace {

using ReviewCommand = StoredCourseTest;

TEST_F(ReviewCommand, ListsFlaggedPairsByDefault) {
  const std::string list = output_of({"review"});
  EXPECT_THAT(list, AllOf(ContainsRegex("open +ann +bob"), HasSubstr("ann pushed it first, bob was warned"),
                          Not(HasSubstr("cyd"))));
  EXPECT_EQ(output_of({"review", "list", "--assignment", "hw1", "--state", "open"}), list);
  EXPECT_THAT(output_of({"review", "list", "--state", "dismissed"}), HasSubstr("No pair is dismissed."));
  EXPECT_THAT(error_of({"review", "list", "--state", "closed"}), HasSubstr("confirmed"));
}

TEST_F(ReviewCommand, ShowsBothSidesAndEveryDecision) {
  output_of({"review", "confirm", "ann", "bob", "--reviewer", "tutor", "--note", "same bug"});
  output_of({"review", "reopen", "ann", "bob", "--reviewer", "lecturer"});
  EXPECT_THAT(output_of({"review", "show", "ann", "bob"}),
              AllOf(ContainsRegex("return status;[^\n]*return rc;"), HasSubstr("confirmed by tutor: same bug"),
                    HasSubstr("left open by lecturer")));
  EXPECT_THAT(error_of({"review", "show", "ann", "bbo"}), HasSubstr("are no pair"));
}

TEST_F(ReviewCommand, ADismissalReachesARunningDaemonAndTheHistory) {
  output_of({"review", "dismiss", "bob", "ann"});
  EXPECT_EQ(daemon->check(push_by("bob", answer_file("s06"), "2")).view.verdict(), Verdict::clear);
  EXPECT_EQ(run({"report", "--fail-on-match"}).exit_code, 0);
  EXPECT_THAT(output_of({"review"}), ContainsRegex("dismissed +ann +bob"));
  EXPECT_THAT(output_of({"review", "history", "bob"}),
              ContainsRegex("landed +" + commit_named("1").substr(0, 12) +
                            ".*: similar\n +calc.c:[0-9]+-.*because of ann, with a score of 0.*: nothing to report"));
  EXPECT_THAT(error_of({"review", "history", "bbo"}), HasSubstr("no push of 'bbo'"));
}

TEST_F(ReviewCommand, AllowsPartnersWhoHaveNotPushedAndSaysSo) {
  const ProcessResult result = run({"review", "allow", "cyd", "dan"});
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_THAT(result.err, AllOf(HasSubstr("'dan' has pushed nothing yet"), Not(HasSubstr("cyd"))));
  EXPECT_THAT(output_of({"review"}), ContainsRegex("allowed +cyd +dan"));
}

TEST_F(ReviewCommand, NamesNotesAndRefsStayText) {
  const std::string odd = "x\x1b[2J\n::error::y";
  Push push = push_by(odd, answer_file("s03", odd + ".c"));
  push.pusher = push.refs[0].ref = odd;
  daemon->check(push);
  for (const std::vector<std::string>& arguments :
       std::vector<std::vector<std::string>>{{"review", "confirm", "cyd", odd, "--note", odd, "--reviewer", odd},
                                             {"review"},
                                             {"review", "show", "cyd", odd},
                                             {"review", "history", odd},
                                             {"forget", "--student", odd, "--yes"}}) {
    EXPECT_THAT(output_of(arguments), AllOf(HasSubstr("[2J"), Not(HasSubstr("\x1b")), Not(HasSubstr("\n::error"))));
  }
}

}  // namespace
}  // namespace twinprint::test
