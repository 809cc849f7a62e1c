#include "tests/e2e/review/course_fixture.hpp"

namespace twinprint::test {
namespace {

class ReferencesOfACourse : public StoredCourseTest {
 protected:
  bool flags_anybody() const { return run({"report", "--fail-on-match"}).exit_code == 1; }
};

TEST_F(ReferencesOfACourse, CodeIsAllowedListedAndTakenBackWithReview) {
  EXPECT_THAT(output_of({"review", "allowed-code"}), HasSubstr("No code is allowed."));
  EXPECT_THAT(output_of({"review", "allow-code", "ann", "calc.c", "--reviewer", "tutor", "-m", "x\x1b[2J"}),
              HasSubstr("disallow-code 1"));
  EXPECT_FALSE(flags_anybody());
  EXPECT_EQ(daemon->check(push_by("bob", answer_file("s06"), "2")).view.verdict(), Verdict::clear);

  output_of({"review", "disallow-code", "1", "--reviewer", "lecturer"});
  output_of({"review", "allow-code", "ann", "calc.c", "--lines", "1-20"});
  output_of({"review", "allow-code", "cyd", "calc.c", "--lines", "20-30", "--note", "cyd asked"});
  EXPECT_THAT(output_of({"report", "--case", "ann", "bob", "--format", "json"}), Not(HasSubstr("cyd")));
  EXPECT_TRUE(flags_anybody());
  EXPECT_THAT(output_of({"review", "allowed-code"}),
              AllOf(ContainsRegex("1  calc.c\n.*allowed by tutor: x.*taken back by lecturer\n2  calc.c:1-20\n"),
                    Not(HasSubstr("\x1b"))));
}

TEST_F(ReferencesOfACourse, AMistakeInAllowingNamesItsRemedyAndAllowsNothing) {
  EXPECT_THAT(error_of({"review", "allow-code", "nan", "calc.c"}), HasSubstr("no push of 'nan'"));
  EXPECT_THAT(error_of({"review", "allow-code", "ann", "src/calc.c"}), HasSubstr("such as calc.c"));
  for (const char* lines : {"9-3", "a-b", "", "0-4", "3-"}) {
    EXPECT_THAT(error_of({"review", "allow-code", "ann", "calc.c", "--lines", lines}), HasSubstr("as in 10-40"));
  }
  EXPECT_THAT(error_of({"review", "allow-code", "ann", "calc.c", "--lines", "9000-9001"}),
              HasSubstr("too little code"));
  EXPECT_THAT(error_of({"review", "disallow-code", "1"}), HasSubstr("no code is allowed under the number 1"));
}

TEST_F(ReferencesOfACourse, AStarterCountsOnlyWhileTheCourseFileNamesIt) {
  write_files(folder / "solution/hw1", answer_file("s02"));
  write_files(folder / "given/hw1", {{"given.c", "int given;\n"}});
  const auto flags_with = [&](const std::string& line) {
    configure(line);
    return flags_anybody();
  };
  EXPECT_FALSE(flags_with("    starter: solution/hw1\n"));
  EXPECT_TRUE(flags_with(""));
  EXPECT_EQ(open("hw1")->check(push_by("dan", answer_file("s06"))).view.verdict(), Verdict::similar);
  EXPECT_TRUE(flags_with("    starter: given/hw1\n"));
  EXPECT_FALSE(flags_with("    starter: [given/hw1, solution/hw1]\n"));
}

TEST_F(ReferencesOfACourse, AnArchiveCountsOnlyWhileTheCourseFileNamesIt) {
  write_files(folder / "past/zed", answer_file("s03"));
  for (const bool listed : {true, false, true}) {
    configure(listed ? "    archive: past\n" : "");
    EXPECT_EQ(output_of({"report"}).find("archive:past/zed") != std::string::npos, listed);
  }
}

TEST_F(ReferencesOfACourse, AStartersEarlierVersionsCountAfterTheCourseHasMoved) {
  configure("    starter: given\n");
  write_files(folder / "given", answer_file("s02"));
  EXPECT_FALSE(flags_anybody());
  write_files(folder / "given", {{"calc.c", "int given;\n"}});

  daemon.reset();
  const TempDir elsewhere;
  std::filesystem::copy(folder.path(), elsewhere / "moved", std::filesystem::copy_options::recursive);
  EXPECT_EQ(run({"report", "--fail-on-match", "--config", elsewhere / "moved/course.yml"}).exit_code, 0);
}

}  // namespace
}  // namespace twinprint::test
