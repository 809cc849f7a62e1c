#include "tests/e2e/scan/scan_fixture.hpp"
#include "tests/support/git.hpp"
#include "tests/support/hand_ins.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

class ScanOfPeople : public Scan {
 protected:
  static std::string answer(int number) { return made_program(seeds_from(10 * number, 3)); }
  static std::string in_moodle(const std::string& prefix) { return prefix + "_assignsubmission_file/a.c"; }
};

TEST_F(ScanOfPeople, ComparesStudentsAndNotFilesAndStillKnowsTheFilesNames) {
  write({{"class/ann_11_501_a.c", answer(1)},
         {"class/ann_11_502_a-1.c", answer(1)},
         {"class/bo_LATE_12_503_a.c", answer(2)},
         {"class/cy_13_504_a.c", answer(2)}});
  EXPECT_THAT(pairs({"class"}), ElementsAre("bo,cy"));
  EXPECT_THAT(pairs({"class", "--case", "bo_LATE_12_503_a.c", "cy_13_504_a.c"}), ElementsAre("bo,cy"));
  EXPECT_THAT(scan({"class"}).err, testing::StartsWith("twinprint: class: read as a Canvas download."));
  EXPECT_THAT(report({"class"}).at("notes").at(0).as_string().c_str(), HasSubstr("Canvas"));
  EXPECT_THAT(scan({"class", "--format", "github"}).out, HasSubstr("file=class/cy_13_504_a.c"));
  EXPECT_THAT(pairs({"class", "--layout", "plain"}), testing::SizeIs(2));
}

TEST_F(ScanOfPeople, FindsACopyInAnEarlierAttemptAndSaysWhichItIs) {
  write({{"class/ann@uni.example_1_a.c", answer(1)},
         {"class/ann@uni.example_2_a.c", answer(2)},
         {"class/bo@uni.example_1_a.c", answer(1)},
         {"class/cy@uni.example_1_a.c", answer(3)}});
  const boost::json::value side = report({"class"}).at("findings").at(0).at("a");
  EXPECT_EQ(side.at("origin").at("ref"), "attempt 1");
  EXPECT_TRUE(side.at("origin").at("received").is_null());
  EXPECT_EQ(side.at("superseded"), true);
}

TEST_F(ScanOfPeople, KnowsARetakerButNotLastTermsTeamOfTheSameName) {
  write({{in_moodle("class/Zoë Lee_51"), answer(1)},
         {in_moodle("class/Bo Ray_52"), answer(2)},
         {in_moodle("class/Group 1_53"), answer(3)},
         {"past/2024.zip", pack({{"leezoe_7_901_a.c", answer(1)}, {"foxcy_52_902_a.c", answer(2)}})},
         {in_moodle("past/2025/Group 1_31"), answer(3)},
         {in_moodle("past/2025/Di Ng_32"), answer(4)}});
  EXPECT_THAT(pairs({"class", "--archive", "past"}),
              testing::UnorderedElementsAre("Bo Ray,archive:foxcy", "Group 1,archive:Group 1"));
}

TEST_F(ScanOfPeople, TakesSeveralFoldersAsOneClass) {
  write({{"a/ann/a.c", answer(1)}, {"a/bo/a.c", answer(2)}, {"b/ann/a.c", answer(1)}, {"b/cy/a.c", answer(3)}});
  write({{"a.zip", pack({{"a/ann/a.c", answer(1)}, {"a/bo/a.c", answer(2)}})}});
  EXPECT_THAT(pairs({"a", "b"}), ElementsAre("a/ann,b/ann"));
  EXPECT_THAT(scan({"b", "a"}).err, HasSubstr("different students of the same name"));
  EXPECT_THAT(pairs({"a", "a.zip", "./a"}), IsEmpty());
}

TEST_F(ScanOfPeople, TakesTeamsStaffAndNamesFromARoster) {
  write({{"class/hw1-s01/a.c", answer(1)},
         {"class/hw1-s02/a.c", answer(1)},
         {"class/hw1-s03/a.c", "// Ask Quentin\n" + answer(2)},
         {"class/hw1-s04/a.c", answer(2)},
         {"class/hw1-s05/a.c", answer(3)},
         {"class/xavier/notes.pdf", "%PDF"},
         {"class/hw1-ta1/a.c", answer(3)},
         {"roster.csv", "id,name,team,role\ns01,,red\ns02,,red\ns03,Quentin Fox,N/A\ns04,,N/A\nta1,,,TA\n"}});
  EXPECT_THAT(pairs({"class", "--roster", "roster.csv"}), ElementsAre("hw1-s03,hw1-s04"));
  const ProcessResult result = scan({"class", "--roster", "roster.csv", "--anonymise", "--format", "html"});
  EXPECT_THAT(result.err, HasSubstr("Not found on the roster, and compared with everybody: hw1-s05, xavier."));
  EXPECT_THAT(result.out, Not(HasSubstr("Quentin")));
  EXPECT_THAT(result.out, Not(HasSubstr("xavier")));
  EXPECT_THAT(scan({"class", "--anonymise", "--format", "html"}).out, HasSubstr("Quentin"));
}

TEST_F(ScanOfPeople, DoesNotTakeNamesakesForTheOneOnTheRoster) {
  write({{in_moodle("class/Ann Lee_1"), answer(1)},
         {in_moodle("class/Ann Lee_2"), answer(1)},
         {in_moodle("class/Bo Ray_3"), answer(2)},
         {in_moodle("class/Cy Fox_4"), answer(2)},
         {"roster.csv",
          "First name,Last name,Email address,Groups\nAnn,Lee,a@u.example,\n"
          "Bo,Ray,b@u.example,Red\nCy,Fox,c@u.example,Red\n"}});
  EXPECT_THAT(pairs({"class", "--roster", "roster.csv"}), ElementsAre("Ann Lee (1),Ann Lee (2)"));
}

TEST_F(ScanOfPeople, ComparesTheWorkOnEveryBranch) {
  write({{"starter/given.c", answer(9)}});
  for (const auto& [name, number] : {std::pair("s1", 1), std::pair("s2", 1), std::pair("s3", 3)}) {
    const std::filesystem::path work = root / "origin" / name;
    commit_files(work, {{"given.c", answer(9)}});
    git(work, {"switch", "--quiet", "--create", "work"});
    commit_files(work, {{"a.c", answer(number)}});
    git(work, {"switch", "--quiet", "main"});
    git(root.path(), {"clone", "--quiet", work, root / "clones" / name});
  }
  for (const char* folder : {"origin", "clones"}) {
    const boost::json::value found = report({folder, "--starter", "starter"});
    EXPECT_EQ(found.at("findings").as_array().size(), 1U);
    EXPECT_EQ(found.at("findings").at(0).at("a").at("superseded"), false);
    EXPECT_EQ(found.at("submissions").at(2).at("too_small"), false);
    EXPECT_EQ(found.at("submissions").at(2).at("versions"), 2);
  }
}

TEST_F(ScanOfPeople, DoesNotFlagTheBranchThatStudentsStartedFrom) {
  for (const int number : {1, 2, 3}) {
    const std::filesystem::path work = root / "class" / std::to_string(number);
    commit_files(work, {{"a.c", answer(9)}});
    git(work, {"branch", "feedback"});
    commit_files(work, {{"a.c", answer(number)}});
  }
  EXPECT_THAT(pairs({"class"}), IsEmpty());
  for (const char* name : {"1", "2"}) {
    git(root / "class" / name, {"switch", "--quiet", "--create", "aside"});
    commit_files(root / "class" / name, {{"a.c", answer(7)}});
    git(root / "class" / name, {"switch", "--quiet", "main"});
  }
  EXPECT_THAT(pairs({"class"}), ElementsAre("1,2"));
  EXPECT_THAT(scan({"class"}).out, HasSubstr("another version of 1"));
}

TEST_F(ScanOfPeople, FlagsTheSameWorkOnTwoBranchesBehindHead) {
  for (const int number : {1, 2, 3, 4}) {
    const std::filesystem::path work = root / "class" / std::to_string(number);
    commit_files(work, {{"notes.txt", std::to_string(number)}, {"a.c", answer(number <= 2 ? 9 : number + 4)}});
    git(work, {"branch", "hw1"});
    commit_files(work, {{"a.c", answer(number)}});
  }
  EXPECT_THAT(pairs({"class"}), ElementsAre("1,2"));
}

TEST_F(ScanOfPeople, TellsOneLoginAtTwoDomainsApart) {
  write({{"class/jo@a.example_1_a.c", answer(1)},
         {"class/jo@b.example_1_a.c", answer(1)},
         {"class/cy@a.example_1_a.c", answer(2)},
         {"past/cy@b.example_1_a.c", answer(2)},
         {"roster.csv", "email\njo@a.example\ncy@a.example\n"}});
  EXPECT_THAT(pairs({"class", "--roster", "roster.csv", "--archive", "past"}),
              testing::UnorderedElementsAre("jo@a.example,jo@b.example", "cy@a.example,archive:cy@b.example"));
}

TEST_F(ScanOfPeople, TakesNobodyForStaffByAReorderedNameAndCountsTeams) {
  write({{in_moodle("class/Wei Li_1"), answer(1)},
         {in_moodle("class/Bo Ray_2"), answer(1)},
         {in_moodle("class/Tia Ash_3"), answer(1)},
         {"roster.csv", "id,name,role,team\nt1,Li Wei,ta\nt2,\"Ash, Tia\",ta\nb,Bo Ray,,red\nc,Cy Fox,,red\n"}});
  EXPECT_THAT(pairs({"class", "--roster", "roster.csv"}), ElementsAre("Bo Ray,Wei Li"));
  EXPECT_THAT(scan({"class", "--roster", "roster.csv"}).err, HasSubstr("not compared with each other: 1."));
}

TEST_F(ScanOfPeople, WarnsOfAPackedCopyUnderAnotherEnding) {
  write({{"class/ann/a.c", answer(1)},
         {"class/bo/a.c", answer(2)},
         {"class/bo.pdf", "%PDF"},
         {"class/ann.bin", pack({{"a.c", answer(1)}})}});
  EXPECT_THAT(scan({"class"}).err, HasSubstr("compared as another student's: ann.bin."));
}

TEST_F(ScanOfPeople, HidesNamesInNotesAndInPathsOfEntriesWithoutSource) {
  write({{"class/Quimby_submissions/s01/a.c", answer(1)},
         {"class/Quimby_submissions/s02/a.c", answer(2)},
         {"class/Wu/a.c", answer(3)},
         {"tasks/q1/ann/a.c", answer(1)},
         {"tasks/q1/bo/a.c", answer(2)},
         {"tasks/q1/wendel.pdf", "%PDF"},
         {"roster.csv", "id\ns01\n"}});
  EXPECT_THAT(scan({"class", "--roster", "roster.csv", "--anonymise", "--format", "json"}).out,
              testing::AllOf(HasSubstr("everybody: student-"), Not(HasSubstr("Quimby")), Not(HasSubstr("Wu"))));
  EXPECT_THAT(scan({"tasks", "--layout", "*/{student}", "--anonymise", "--format", "json"}).out,
              testing::AllOf(HasSubstr("q1/[name].pdf"), Not(HasSubstr("wendel"))));
}

}  // namespace
}  // namespace twinprint::test
