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

TEST(Roster, WarnsOfARowWithoutAnId) {
  std::vector<std::string> warnings;
  EXPECT_THAT(people_in("id,name\n\n,Unlinked\ns01,\n-,Dash\n", &warnings), ElementsAre(Person{"s01"}));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("roster.csv:3: the row has no id"), HasSubstr("roster.csv:5:")));
}

TEST(Roster, RefusesWhatItWouldMisread) {
  for (const auto& [bytes, message] : std::map<std::string, std::string>{
           {"", "no column is headed"},
           {"name,team\nx,y\n", "no column is headed"},
           {"id,name,team\ns01,One, A,red\n", "roster.csv:2: the row has 4 cells"},
           {"id,name\ns01,\"a\nb\"\ns02,\"open\ns03,c\n", "roster.csv:4: a quote is never closed"},
           {"id,team\ns01,red\nS01,blue\n", "roster.csv:3: \"S01\" is listed before"},
           {"id,role\ns01,wizard\n", "\"wizard\" is no known role"},
           {"id,staff\ns01,perhaps\n", "Write yes or no"}}) {
    EXPECT_THAT(error_from([text = bytes] { people_in(text); }), HasSubstr(message));
  }
}

}  // namespace
}  // namespace twinprint::test
