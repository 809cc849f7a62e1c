#include <boost/json/serialize.hpp>

#include "tests/e2e/scan/scan_fixture.hpp"
#include "tests/support/git_plumbing.hpp"
#include "tests/support/hand_ins.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

/// Sanitizers reserve terabytes, and so cannot run under a cap.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr std::string_view k_memory_cap;
#else
constexpr std::string_view k_memory_cap = "ulimit -d 1048576; ";
#endif

/// s1 has the original, and s2 is up to the test.
class ScanOfCopy : public Scan {
 protected:
  ScanOfCopy() { write({{"class/s1/a.py", grades}, {"class/s3/c.py", maze}}); }

  /// The score, and the lines and columns of the first match in the copy.
  std::string outcome_for(const std::string& bytes) const {
    write({{"class/s2/b.py", bytes}});
    const boost::json::value finding = report({"class"}).at_pointer("/findings/0");
    return serialize(boost::json::array{finding.at("score"), finding.at_pointer("/matches/0/b/first"),
                                        finding.at_pointer("/matches/0/b/last")});
  }

  /// Under a cap of 1 GB the copy must still be found, and staff must hear of the limit.
  void expect_copy_and_refusal(const std::string& limit) const {
    const ProcessResult result = shell(fmt::format("{}\"$TWINPRINT\" scan class --jobs 2 --format csv", k_memory_cap));
    EXPECT_EQ(result.exit_code, 0) << result.err;
    EXPECT_THAT(result.out, HasSubstr("\ns1,s2"));
    EXPECT_THAT(result.err, AllOf(HasSubstr("skipped s2"), HasSubstr(limit)));
  }
};

TEST_F(ScanOfCopy, GivesTheSameResultHoweverTheFileWasSaved) {
  const std::string western = "# Größe, café\n\n" + grades;
  const std::string eastern = "# 表示する 入力\n\n" + grades;
  const std::string clean = outcome_for(western);
  const Files saved{{"marked", "\uFEFF" + western},
                    {"UTF-16LE", saved_as("\uFEFF" + replace_all(western, "\n", "\r\n"), "UTF-16LE")},
                    {"UTF-16BE", saved_as(western, "UTF-16BE")},
                    {"1252", saved_as(western, "windows-1252")},
                    {"Shift-JIS", saved_as(eastern, "windows-31j")},
                    {"GBK", saved_as(eastern, "GBK")},
                    {"CR", replace_all(western, "\n", "\r")},
                    {"NUL", std::string("# a\0b\n\n", 7) + grades}};
  for (const auto& [form, bytes] : saved) {
    EXPECT_EQ(outcome_for(bytes), clean) << form;
  }
}

TEST_F(ScanOfCopy, MatchesANotebookWithAScriptByCellAndLine) {
  const std::size_t half = grades.find("def curve");
  const auto cell = [](const char* type, const std::string& source) {
    return boost::json::object{{"cell_type", type}, {"source", source}};
  };
  const boost::json::array cells{cell("markdown", maze), cell("code", "%load_ext x\n" + grades.substr(0, half)),
                                 cell("code", grades.substr(half))};
  write({{"class/s2.ipynb", serialize(boost::json::object{{"cells", cells}})}});
  EXPECT_THAT(pairs({"class"}), ElementsAre("s1,s2.ipynb"));
  const boost::json::value first = report({"class"}).at_pointer("/findings/0/matches/0/b/first");
  EXPECT_EQ(first.at("cell"), 2);
  EXPECT_EQ(first.at("line"), 2);
}

TEST_F(ScanOfCopy, FindsItInAnArchiveOrARepository) {
  write({{"class/s2.tar.gz", pack({{"work/b.py", grades}}, ".tar.gz")}});
  commit_files(root / "clone", {{"c.py", maze}});
  git(root.path(), {"clone", "--quiet", "--bare", "clone", "class/s4.git"});
  EXPECT_THAT(pairs({"class"}), testing::UnorderedElementsAre("s1,s2.tar.gz", "s3,s4.git"));
}

TEST_F(ScanOfCopy, FindsItInADocumentOrAnArchiveWithNoEnding) {
  write({{"class/s2.qmd", "My answer.\n\n```{python}\n" + grades + "```\n"}, {"class/s4", pack({{"d.py", maze}})}});
  EXPECT_THAT(pairs({"class"}), testing::UnorderedElementsAre("s1,s2.qmd", "s3,s4"));
  EXPECT_EQ(report({"class", "--case", "s1", "s2.qmd"}).at_pointer("/findings/0/b/files/0/language"), "python");
}

TEST_F(ScanOfCopy, NamesEachUnreadEndingInOneNote) {
  write({{"class/s1/b.abc", grades}, {"class/s1/logo.png", "x"}, {"class/s2/b.abc", grades}});
  EXPECT_THAT(report({"class"}).at("notes").as_array(),
              Contains("Not compared, by ending: .abc (2), which --language generic reads.").Times(1));
  EXPECT_THAT(pairs({"class", "--language", "generic"}), Contains("s1,s2"));
}

TEST_F(ScanOfCopy, FindsItWhetherOrNotItWasCommitted) {
  commit_files(root / "class/s2", {{"b.py", grades}});
  write({{"class/s2/b.py", maze}});
  EXPECT_THAT(pairs({"class"}), testing::UnorderedElementsAre("s1,s2", "s2,s3"));
  EXPECT_THAT(scan({"class"}).err, HasSubstr("uncommitted work"));
}

TEST_F(ScanOfCopy, KeepsOddNamesAsText) {
  write({{"class/s2/作业 \"1\",\n\xFF\x1b[31m.py", grades}, {"class/s2/\x1b[31m.zip", "damaged"}});
  EXPECT_EQ(report({"class"}).at_pointer("/findings/0/matches/0/b/path"), "作业 \"1\",\n\\xff\x1b[31m.py");
  EXPECT_THAT(scan({"class"}).err, HasSubstr("skipped s2/\\x1b[31m.zip"));
}

TEST_F(ScanOfCopy, ListsADependencyUntilItIsIncluded) {
  write({{"class/s2/vendor/b.py", grades}});
  EXPECT_THAT(serialize(report({"class"}).at("skipped")), HasSubstr("vendor"));
  EXPECT_THAT(scan({"class"}).err, HasSubstr("skipped s2: it has no source file"));
  EXPECT_THAT(pairs({"class", "--include", "vendor"}), ElementsAre("s1,s2"));
}

TEST_F(ScanOfCopy, GoesOnPastEmptyAndLinkedSubmissions) {
  write({{"class/s2/b.py", grades}, {"class/s4/empty.py", ""}, {"class/.DS_Store", "x"}});
  git(root.path(), {"init", "--quiet", "--bare", "class/s5.git"});
  std::filesystem::create_directory_symlink("s1", root / "class/s6");
  EXPECT_THAT(pairs({"class"}), ElementsAre("s1,s2"));
  EXPECT_THAT(scan({"class"}).err,
              AllOf(HasSubstr("s4: it has no source"), HasSubstr("s5.git: the repository has no commits"),
                    HasSubstr("s6: a symbolic link"), testing::Not(HasSubstr("DS_Store"))));
}

TEST_F(ScanOfCopy, TellsOfPaddingAndFindsTheCopyOnceTheLimitIsRaised) {
  write({{"class/s2/b.py", grades + "#" + std::string(3U << 20U, 'x')}});
  EXPECT_THAT(scan({"class"}).err, AllOf(HasSubstr("skipped s2/b.py"), HasSubstr("file_bytes")));
  EXPECT_THAT(pairs({"class", "--limit", "file_bytes=4M"}), Contains("s1,s2"));
}

TEST_F(ScanOfCopy, SurvivesAMillionPaths) {
  commit_files(root / "clone", {{"z/b.py", grades}});
  commit_million_paths(root / "clone");
  std::filesystem::rename(root / "clone/.git", root / "class/s2");
  expect_copy_and_refusal("tree_entries");
}

TEST_F(ScanOfCopy, SurvivesAGigabyteOfZerosInAZip) {
  const std::string megabyte(1U << 20U, '\0');
  write({{"class/s2.zip",
          Packer(".zip", "zip:compression-level=1").add("a.py", megabyte, 1024).add("b.py", grades).finish()}});
  expect_copy_and_refusal("file_bytes");
}

TEST_F(ScanOfCopy, SurvivesATenMegabyteLine) {
  write({{"class/s2/b.py", grades}, {"class/s2/line.py", "x = " + std::string(10U << 20U, '1')}});
  expect_copy_and_refusal("file_bytes");
}

TEST_F(ScanOfCopy, SurvivesANotebookOfTenMillionNumbers) {
  write({{"class/s2/b.py", grades},
         {"class/s2/data.ipynb", R"({"cells": [], "x": [)" + repeated("0,", 10U << 20U) + "0]}"}});
  expect_copy_and_refusal("clear its outputs");
}

/// Each of the statements matches each on the other side, which is 2.5 billion places to start from.
TEST_F(ScanOfCopy, ComparesFiftyThousandEqualStatementsWithEveryDetector) {
  const std::string padding = "def count(n):\n" + repeated("    n = n + 1\n", 50'000) + "    return n\n";
  write({{"class/s2/b.py", grades}, {"class/s2/long.py", padding}, {"class/s3/long.py", "# Mine\n" + padding}});
  const ProcessResult result =
      shell(fmt::format("{}\"$TWINPRINT\" scan class --jobs 2 --format json --within --limit parse_milliseconds=300000 "
                        "--detector auto,winnow,ngram,syntax,runs,clones,tiling,semantic",
                        k_memory_cap));
  ASSERT_EQ(result.exit_code, 0) << result.err;
  const boost::json::value found = boost::json::parse(result.out);
  EXPECT_THAT(found.at("skipped").as_array(), testing::IsEmpty());
  std::vector<std::string> flagged;
  for (const boost::json::value& finding : found.at("findings").as_array()) {
    flagged.push_back(serialize(finding.at_pointer("/a/name")) + serialize(finding.at_pointer("/b/name")));
  }
  EXPECT_THAT(flagged, testing::UnorderedElementsAre(R"("s1""s2")", R"("s2""s3")"));
}

TEST_F(ScanOfCopy, SurvivesAHundredThousandNestedBrackets) {
  constexpr std::size_t depth = 100'000;
  write({{"class/s2/b.py", grades},
         {"class/s2/deep.c", "int x = " + std::string(depth, '(') + "1" + std::string(depth, ')') + ";"}});
  expect_copy_and_refusal("syntax_depth");
}

}  // namespace
}  // namespace twinprint::test
