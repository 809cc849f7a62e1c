#include "tests/e2e/review/course_fixture.hpp"

namespace twinprint::test {
namespace {

using ReportCommand = StoredCourseTest;

TEST_F(ReportCommand, WritesWhatScanWritesForTheSameFiles) {
  write_files(folder / "class/ann", answer_file("s02"));
  write_files(folder / "class/bob", answer_file("s06"));
  write_files(folder / "class/cyd", answer_file("s03"));
  using Arguments = std::vector<std::string>;
  for (const Arguments& choice :
       {Arguments{"--detector", "auto"}, Arguments{"--detector", "winnow", "--threshold", "0.8"}}) {
    const auto all_pairs = [&](Arguments command) {
      command.insert(command.end(), {"--format", "csv", "--min-score", "0"});
      command.insert(command.end(), choice.begin(), choice.end());
      return output_of(command);
    };
    const std::string stored = all_pairs({"report"});
    EXPECT_THAT(stored, ContainsRegex("\nann,bob,[0-9.]+,1"));
    EXPECT_EQ(stored, all_pairs({"scan", "class"}));
  }
}

TEST_F(ReportCommand, FailsOnAMatchOnlyWhenAsked) {
  EXPECT_THAT(output_of({"report"}), HasSubstr("hw1: 3 submissions, 1 pair flagged"));
  EXPECT_EQ(run({"report", "--fail-on-match"}).exit_code, 1);
}

TEST_F(ReportCommand, SaysWhichAssignmentsThereAreAndWhichHasNoStore) {
  configure(k_second_assignment);
  EXPECT_THAT(error_of({"report"}), HasSubstr("--assignment: hw1, hw2"));
  EXPECT_THAT(error_of({"report", "--assignment", "hw3"}), HasSubstr("hw1"));
  EXPECT_THAT(error_of({"report", "--assignment", "hw2"}), HasSubstr("there is no store at"));
}

TEST_F(ReportCommand, KeepsToTheDeadlineUnlessToldNotTo) {
  configure("    deadline: 2020-01-01T00:00:00Z\n");
  EXPECT_THAT(output_of({"report"}), AllOf(HasSubstr("after the deadline"), HasSubstr("No pair is flagged")));
  EXPECT_THAT(output_of({"report", "--ignore-deadline"}), HasSubstr("1 pair flagged"));
}

TEST_F(ReportCommand, TakesInStarterCodeThatWasNamedSince) {
  write_files(folder / "starter", answer_file("s02"));
  configure("    starter: starter\n");
  EXPECT_THAT(output_of({"report"}), HasSubstr("No pair is flagged"));
}

using BackupCommand = StoredCourseTest;

TEST_F(BackupCommand, ARestoreAsDocumentedBringsBackFindingsAndDecisions) {
  output_of({"review", "confirm", "ann", "bob", "--note", "seen"});
  const std::string before = output_of({"report", "--format", "json"});
  EXPECT_EQ(output_of({"backup", "monday"}), "Wrote monday/hw1.sqlite\n");
  EXPECT_THAT(error_of({"backup", "monday"}), HasSubstr("exists already"));

  daemon.reset();
  std::filesystem::resize_file(folder / "state/hw1.sqlite", 10'000);
  EXPECT_THAT(error_of({"report"}), HasSubstr("Restore it from a backup"));
  EXPECT_THAT(error_of({"backup", "tuesday"}), HasSubstr("is damaged"));

  const std::string restore = "mkdir damaged && mv state/hw1.sqlite* damaged/ && cp -p monday/hw1.sqlite state/";
  ASSERT_EQ(run_process({.arguments = {"sh", "-c", restore}, .directory = folder.path()}).exit_code, 0);
  EXPECT_EQ(output_of({"report", "--format", "json"}), before);
  EXPECT_EQ(open("hw1")->check(push_by("dan", answer_file("s03"))).view.verdict(), Verdict::similar);
}

}  // namespace
}  // namespace twinprint::test
