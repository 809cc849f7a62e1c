#include "tests/e2e/scan/scan_fixture.hpp"
#include "tests/support/git.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

/// s1 and s2 have the same program, and s3 another.
class ScanOfClass : public Scan {
 protected:
  ScanOfClass() { write({{"class/s1/a.py", grades}, {"class/s2/b.py", "# Mine\n" + grades}, {"class/s3/c.py", maze}}); }
};

TEST_F(ScanOfClass, ListsTheCopyAndNothingElse) {
  const ProcessResult csv = scan({"class", "--format", "csv"});
  EXPECT_THAT(csv.out, StartsWith("a,b,score,flagged"));
  EXPECT_THAT(csv.err, Not(HasSubstr("\x1b")));
  EXPECT_THAT(pairs({"class"}), ElementsAre("s1,s2"));
  EXPECT_THAT(scan({"class"}).out, AllOf(HasSubstr("s1"), HasSubstr("s2"), Not(HasSubstr("\x1b"))));
}

TEST_F(ScanOfClass, FailsOnAMatchOnlyWhenAsked) {
  EXPECT_EQ(scan({"class"}).exit_code, 0);
  EXPECT_EQ(scan({"class", "--fail-on-match"}).exit_code, 1);
  EXPECT_EQ(scan({"class", "--fail-on-match", "--top", "0"}).exit_code, 1);
  EXPECT_EQ(scan({"class", "--fail-on-match", "--exclude", "b.py"}).exit_code, 0);
}

TEST_F(ScanOfClass, ListsUnflaggedPairsOnRequest) {
  write({{"class/s4/d.py", maze + grades}});
  EXPECT_THAT(pairs({"class", "--threshold", "1", "--min-score", "0", "--top", "3"}), testing::SizeIs(3));
}

TEST_F(ScanOfClass, GivesOneAnswerOnAnyNumberOfThreads) {
  EXPECT_EQ(report({"class", "--min-score", "0", "--jobs", "1"}), report({"class", "--min-score", "0", "--jobs", "4"}));
}

TEST_F(ScanOfClass, NamesItsDateStarterAndArchives) {
  write({{"given/task.py", "pass\n"}, {"2025/old1/a.py", maze}, {"2025/old2/a.py", maze}});
  EXPECT_THAT(
      shell("TZ=Asia/Tokyo SOURCE_DATE_EPOCH=1772407800 \"$TWINPRINT\" scan class --starter given --archive 2025").out,
      HasSubstr("Report of 2026-03-02 (Asia/Tokyo). Starter code: given (1 file). Archives: 2025 (2 submissions)."));
  EXPECT_THAT(shell("SOURCE_DATE_EPOCH=soon \"$TWINPRINT\" scan class").err,
              HasSubstr("Set it to a number of seconds"));
}

TEST_F(ScanOfClass, TakesOutEveryVersionOfTheStarter) {
  commit_files(root / "starter", {{"task.py", grades}});
  commit_files(root / "starter", {{"task.py", "pass\n"}});
  EXPECT_THAT(pairs({"--starter", "starter", "class"}), IsEmpty());
}

TEST_F(ScanOfClass, ComparesArchivesWithStudentsOnly) {
  write({{"past/p1/x.py", maze}, {"past/p2/x.py", maze}, {"older/p2/x.py", maze}});
  EXPECT_THAT(pairs({"class", "--archive", "past", "--archive", "older"}),
              testing::UnorderedElementsAre("s1,s2", "s3,archive:p1", "s3,archive:past/p2", "s3,archive:older/p2"));
}

TEST_F(ScanOfClass, SaysWhenAnArchiveCountsAsAStudentsOwn) {
  write({{"past/s3/x.py", maze}});
  EXPECT_THAT(pairs({"class", "--archive", "past"}), ElementsAre("s1,s2"));
  EXPECT_THAT(scan({"class", "--archive", "past"}).err, HasSubstr("own earlier work"));
  EXPECT_THAT(pairs({"class", "--archive", "past/s3/x.py"}), testing::Contains("s3,archive:x.py"));
}

TEST_F(ScanOfClass, KnowsAStudentsEarlierWorkHoweverItIsPacked) {
  write({{"class/s3.py", maze},
         {"past/s3.tar.gz", pack({{"x.py", maze}}, ".tar.gz")},
         {"past/s3.other/x.py", maze},
         {"older.zip", pack({{"s3.py", maze}, {"s3.git/x.py", maze}})}});
  EXPECT_THAT(
      pairs({"class", "--archive", "past", "--archive", "older.zip", "--detector", "winnow", "--common-share", "1"}),
      testing::UnorderedElementsAre("s1,s2", "s3,s3.py", "s3,archive:s3.other", "s3.py,archive:s3.other"));
}

TEST_F(ScanOfClass, KnowsTheEarlierWorkOfASubmissionThatIsScannedAlone) {
  write({{"s3.py", maze}, {"past/s3.py", maze}, {"past/s4.py", maze}});
  EXPECT_THAT(pairs({"s3.py", "--single", "--archive", "past", "--detector", "winnow", "--common-share", "1"}),
              ElementsAre("s3.py,archive:s4.py"));
}

TEST_F(ScanOfClass, WarnsOfAnEmptyArchive) {
  std::filesystem::create_directory(root.path() / "past");
  const ProcessResult result = scan({"class", "--archive", "past"});
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_THAT(result.err, HasSubstr("archive:past: it has no files"));
}

TEST_F(ScanOfClass, RunsSeveralDetectorsWithTheirParameters) {
  const boost::json::value detectors = report({"class", "--detector", "winnow,syntax", "--detector", "runs", "-k", "11",
                                               "--set", "syntax.k=13", "--set", "min-run=31"})
                                           .at_pointer("/settings/detectors");
  ASSERT_EQ(detectors.as_array().size(), 3);
  EXPECT_EQ(detectors.at_pointer("/0/parameters/k").to_number<int>(), 11);
  EXPECT_EQ(detectors.at_pointer("/1/parameters/k").to_number<int>(), 13);
  EXPECT_EQ(detectors.at_pointer("/2/parameters/min-run").to_number<int>(), 31);
}

TEST_F(ScanOfClass, NamesWhatIsWrongWithAnOption) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> mistakes{
      {{"--detector", "moss"}, "winnow"},
      {{"--detector", "runs", "-k", "5"}, "--detector"},
      {{"--detector", "winnow", "--set", "winnow.k=many"}, "Give a number"},
      {{"--detector", "winnow", "--set", "winnow.k"}, "has no value"},
      {{"--language", "klingon"}, "python"},
      {{"--limit", "size=1"}, "file_bytes"},
      {{"--min-score", "80"}, "from 0 to 1"},
      {{"--min-score", "nan"}, "from 0 to 1"},
      {{"--top", "-1"}, "whole number"},
      {{"--format", "pdf"}, "sarif"},
      {{"--starter", "absent"}, "absent"},
      {{"--archive", "absent"}, "absent"},
      {{"--output", "absent/report.csv"}, "no folder absent"}};
  for (auto [arguments, expected] : mistakes) {
    arguments.insert(arguments.begin(), "class");
    const ProcessResult result = scan(arguments);
    EXPECT_EQ(result.exit_code, 2) << expected;
    EXPECT_THAT(result.err, HasSubstr(expected));
    EXPECT_THAT(result.out, IsEmpty());
  }
}

TEST_F(ScanOfClass, ChoosesTheFormatByTheFilesEnding) {
  EXPECT_THAT(scan({"class", "--output", "pairs.csv"}).out, IsEmpty());
  EXPECT_THAT(read_file(root / "pairs.csv"), StartsWith("a,b,score,flagged"));
  EXPECT_EQ(scan({"class", "--output", "pairs.csv", "--case", "nobody"}).exit_code, 2);
  EXPECT_THAT(read_file(root / "pairs.csv"), StartsWith("a,b,score,flagged"));
}

TEST_F(ScanOfClass, WritesOneCaseAndHidesNames) {
  write({{"class/s4/d.py", maze}});
  EXPECT_THAT(pairs({"class", "--case", "s3", "s4"}), ElementsAre("s3,s4"));
  EXPECT_THAT(pairs({"class", "--anonymise"}), AllOf(testing::SizeIs(2), testing::Each(Not(HasSubstr("s1,")))));
}

TEST_F(ScanOfClass, AnnotatesFilesWhereTheyLie) {
  write({{"class/s4.py", maze}});
  EXPECT_THAT(scan({"class", "--format", "sarif"}).out,
              AllOf(HasSubstr("\"class/s1/a.py\""), HasSubstr("\"class/s4.py\"")));
}

TEST_F(ScanOfClass, TreatsAFailedWriteAsAnError) {
  for (const char* target : {"> /dev/full", "--output /dev/full"}) {
    const ProcessResult result = shell(std::string("\"$TWINPRINT\" scan class ") + target);
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.err, HasSubstr("No space left"));
  }
}

TEST_F(ScanOfClass, ShowsProgressAndColourOnATerminal) {
  const std::string on_terminal = R"(script --quiet --command '"$TWINPRINT" scan class' /dev/null)";
  const auto has_colour = testing::ContainsRegex("\x1b\\[[0-9;]*m");
  EXPECT_THAT(shell(on_terminal).out, AllOf(HasSubstr("[##"), has_colour));
  EXPECT_THAT(shell("NO_COLOR=1 " + on_terminal).out, AllOf(HasSubstr("s2"), Not(has_colour)));
}

TEST_F(Scan, FindsClonesWithinOneRepositoryOrProject) {
  commit_files(root / "repository", {{"a/one.py", grades}, {"b/two.py", maze + grades}});
  write({{"project/a/one.py", grades}, {"project/b/two.py", maze}});
  const boost::json::value found = report({"repository", "--within"});
  EXPECT_EQ(found.at("submissions").as_array().size(), 1);
  EXPECT_THAT(found.at("groups").as_array(), Not(IsEmpty()));
  EXPECT_EQ(scan({"repository", "--within", "--fail-on-match"}).exit_code, 1);
  EXPECT_EQ(scan({"project", "--within", "--single", "--fail-on-match"}).exit_code, 0);
  EXPECT_EQ(report({"project", "--within", "--single"}).at("submissions").as_array().size(), 1);
}

TEST_F(Scan, IsTitledAfterItsTask) {
  write({{"hw1/Submissions/s1.py", grades}, {"hw1/submissions.zip", pack({{"s1.py", grades}})}, {"hw2/s1.py", grades}});
  EXPECT_EQ(report({"hw1/Submissions/"}).at("title"), "hw1/Submissions");
  EXPECT_EQ(report({"hw1/submissions.zip"}).at("title"), "hw1/submissions.zip");
  EXPECT_EQ(report({"hw2"}).at("title"), "hw2");
  EXPECT_EQ(boost::json::parse(shell("cd hw2 && \"$TWINPRINT\" scan . --format json").out).at("title"), "hw2");
}

TEST_F(Scan, ExplainsAClassOfOneOrNone) {
  std::filesystem::create_directory(root / "class");
  const ProcessResult none = scan({"class"});
  EXPECT_EQ(none.exit_code, 2);
  EXPECT_THAT(none.err, HasSubstr("holds no submissions"));
  write({{"class/s1/a.py", grades}});
  const ProcessResult one = scan({"class"});
  EXPECT_EQ(one.exit_code, 0);
  EXPECT_THAT(one.err, HasSubstr("Only one submission"));
  EXPECT_THAT(scan({"class/s1/a.py"}).err, HasSubstr("is a single submission"));
  EXPECT_THAT(scan({"absent"}).err, HasSubstr("No such file"));
}

}  // namespace
}  // namespace twinprint::test
