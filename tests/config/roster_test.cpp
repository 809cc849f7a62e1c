#include "config/roster/roster.hpp"

#include <gmock/gmock.h>

#include "tests/config/course_folder.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<Person> people_in(std::string_view bytes, std::vector<std::string>* warnings = nullptr) {
  const TempDir folder;
  write_file(folder / "roster.csv", bytes);
  std::vector<std::string> unheard;
  const Roster roster = load_roster(folder / "roster.csv", warnings != nullptr ? *warnings : unheard);
  std::vector<Person> people;
  for (const auto& [key, person] : roster.people()) {
    people.push_back(person);
  }
  return people;
}

TEST(Roster, IsTheSameHoweverASpreadsheetSavesIt) {
  const std::string plain = "id,name,team,role\n007,\"One, \"\"A\"\"\",Red,student\nta1,,,TA\n";
  for (const std::string& bytes : std::vector<std::string>{
           plain, "\xef\xbb\xbf" + plain, as_windows_unicode(plain),
           as_windows_unicode("ID\tName\tTeam\tRole\n007\tOne, \"A\"\tRed\t\nta1\t\t\tstaff"),
           "sep=;\r\nUser Name;Full name;GROUP;Staff;;\r\n007;One, \"A\";Red;no;;\r\n;;;;;\r\n\r\nta1;;;X;;\r\n",
           "Student\rCS 101, spring\r\r role , team , name , id \r,Red, \"One, \"\"A\"\"\" ,007\u00a0\rtutor,,,ta1",
           "id,github_username,notes,name,team,role\n1,007,\"two\nlines\",\"One, \"\"A\"\"\",Red\n2,ta1,,,,staff\n",
           plain + "ta1,,,TA\n"}) {
    EXPECT_THAT(people_in(bytes), ElementsAre(Person{"007", "One, \"A\"", "Red"}, Person{.id = "ta1", .staff = true}))
        << bytes;
  }
}

TEST(Roster, JoinsNamesAndSaysWhenItGuessesACodePage) {
  std::vector<std::string> warnings;
  for (const std::string& bytes :
       {std::string("id\nzoé\n"), std::string("id\ns01\n"), as_windows_unicode("id\ns01\n")}) {
    EXPECT_EQ(people_in(bytes, &warnings).size(), 1U);
  }
  EXPECT_THAT(people_in("login;First Name;Last Name\ns01;Caf\xe9;Student\n", &warnings),
              ElementsAre(Person{"s01", "Café Student"}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("read as windows-1252, which is a guess")));
}

TEST(Roster, IsReadAsPlatformsExportIt) {
  const Person ann{"alee", "Ann Lee"};
  std::vector<std::string> warnings;
  EXPECT_THAT(people_in("Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (55)\n,,,,,Manual Posting\n"
                        "    Points Possible,,,,,10.00\n\"Lee, Ann\",101,9001,alee,A,7\n",
                        &warnings),
              ElementsAre(Person{"alee", "Lee, Ann"}));
  EXPECT_THAT(people_in("Name,Login ID,SIS ID,Section,Role\nAnn Lee,alee@uni.example,9001,A,Student\n"
                        "Tia Ash,tash,9002,A,\"TA, Designer\"\n",
                        &warnings),
              ElementsAre(ann, Person{.id = "tash", .name = "Tia Ash", .staff = true}));
  for (const std::string& bytes : std::vector<std::string>{
           "\"First name\",\"Last name\",\"ID number\",\"Email address\",Groups\nAnn,Lee,,alee@uni.example,No groups\n",
           as_windows_unicode("\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\t\"Availability\"\n"
                              "\"Lee\"\t\"Ann\"\t\"alee\"\t\"\"\t\"Yes\"\n"),
           "Full Name,SID,Email,Role\nAnn Lee,9001,alee@uni.example,Student\n"}) {
    EXPECT_THAT(people_in(bytes, &warnings), ElementsAre(ann)) << bytes;
  }
  EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST(Roster, TakesNoPlaceholderForATeam) {
  EXPECT_THAT(people_in("id,team\na,N/A\nb,-\nc,none\nd,#N/A\ne,No Group\nf,\u2014\ng,0\nh,Not in any team\n"),
              testing::Each(testing::Field(&Person::team, "")));
}

TEST(Roster, KnowsATeamHoweverItsAccentsAreTyped) {
  EXPECT_THAT(people_in("id,team\na,Caf\u00e9\nb,Cafe\u0301\n"), testing::Each(testing::Field(&Person::team, "Café")));
}

TEST(Roster, KnowsPeopleByAnyIdThatOnlyTheyHave) {
  const CourseFolder folder;
  write_file(folder / "roster.csv", "Name,SID,Email\nA,9001,x@one.example\nB,9002,x@two.example\n");
  const Course course =
      folder.load("{course: c, roster: roster.csv, staff: 9002, assignments: {name: a, repos: '{student}'}}");
  EXPECT_EQ(course.roster.find("9001"), course.roster.find("X@one.example"));
  EXPECT_EQ(course.roster.find("x"), nullptr);
  EXPECT_TRUE(course.roster.is_staff("x@two.example"));
  EXPECT_THAT(
      folder.mistake_in("{course: c, roster: roster.csv, teams: true, assignments: {name: a, repos: '{student}'}}"),
      HasSubstr("no roster with a column headed \"team\""));
}

TEST(Roster, WarnsOfARowWithoutAnId) {
  std::vector<std::string> warnings;
  EXPECT_THAT(people_in("id,name\n\n,Unlinked\ns01,\n-,Dash\n", &warnings), ElementsAre(Person{"s01"}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("roster.csv:3: the row has no id"), HasSubstr("roster.csv:5:")));
}

TEST(Roster, RefusesWhatItWouldMisread) {
  for (const auto& [bytes, message] : std::map<std::string, std::string>{
           {"", "no column is headed"},
           {"name,team\nx,y\n", "no column is headed"},
           {"Name,Account,Role\nSid,s01,Student\nBo,s02,Student\n", "no column is headed"},
           {"Ann,s01,Student\nTia,ta1,TA\n", "no column is headed"},
           {"id,name,team\ns01,One, A,red\n", "roster.csv:2: the row has 4 cells"},
           {"id,name\ns01,\"a\nb\"\ns02,\"open\ns03,c\n", "roster.csv:4: a quote is never closed"},
           {"id,team\ns01,red\nS01,blue\n", "roster.csv:3: \"S01\" is listed before"},
           {"id,role\ns01,wizard\n", "\"wizard\" is no known role"},
           {"id,staff\ns01,perhaps\n", "Write yes or no"}}) {
    EXPECT_THAT(error_from([text = bytes] { people_in(text); }), HasSubstr(message));
  }
}

TEST(Roster, OnlyWarnsOfWhatStandsUnderPlatformsHeadings) {
  for (const char* bytes :
       {"id,roles\ns01,Driver\n", "id,course role\ns01,Lab Assistant\n", "id,groups\ns01,x\ns01,y\n"}) {
    std::vector<std::string> warnings;
    EXPECT_THAT(people_in(bytes, &warnings), ElementsAre(testing::Field(&Person::staff, false))) << bytes;
    EXPECT_EQ(warnings.size(), 1U) << bytes;
  }
}

TEST(Roster, TakesLoginsUnderStudentOrIdForTheIds) {
  EXPECT_THAT(people_in("student,name\nta,A\ns01,B\n"), ElementsAre(Person{"s01", "B"}, Person{"ta", "A"}));
  EXPECT_THAT(people_in("student,netid\ns01,ann\n"), ElementsAre(Person{"s01"}));
  EXPECT_THAT(people_in("id,netid\ns01,ann\n"), ElementsAre(Person{"s01"}));
  EXPECT_THAT(people_in("student,team\n"), testing::IsEmpty());
}

}  // namespace
}  // namespace twinprint::test
