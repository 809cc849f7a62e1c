#include "tests/core/intake/listing_fixture.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Level = ClassListing;

TEST_F(Level, OfSectionsOrYearsIsDescendedInto) {
  for (const auto& [one, other] : {std::pair("section-A", "Section 2"), std::pair("2024", "2025"),
                                   std::pair("red", "blue"), std::pair("fall2024/hw1", "2025/sec1")}) {
    const auto in = [](const char* folder, const char* path) { return fmt::format("{}/{}", folder, path); };
    EXPECT_THAT(listed(files_named({in(one, "s01/a.c"), in(one, "s02/b.c"), in(other, "s03/a.c"), in(other, "s04.c")})),
                ElementsAre("s01: a.c", "s02: b.c", "s03: a.c", "s04.c: s04.c"))
        << one;
    EXPECT_THAT(notes, ElementsAre(HasSubstr("several students")));
  }
  EXPECT_THAT(
      listed(files_named({"2024/sec1/ann/a.c", "2024/sec1/bo/b.c", "2024/sec2/cy.c", "2025/di/a.c", "2025/ed/a.c"})),
      ElementsAre("ann: a.c", "bo: b.c", "cy.c: cy.c", "di: a.c", "ed: a.c"));
}

TEST_F(Level, KeepsNamesakesApart) {
  EXPECT_THAT(listed(files_named({"sec1/ann/a.c", "sec1/bo/a.c", "sec2/ann/a.c", "sec2/cy/a.c"})),
              ElementsAre("bo: a.c", "cy: a.c", "sec1/ann: a.c", "sec2/ann: a.c"));
  EXPECT_THAT(doubts, ElementsAre(HasSubstr("same name")));
}

TEST_F(Level, ThatMayBeAStudentIsAskedAbout) {
  for (const Files& files : {files_named({"red/ann/a.c", "red/bo/a.c", "blue/cy/a.c", "blue/di/a.c"}),
                             files_named({"A/ann.c", "A/bo.c", "A/cy.c", "B/di.c", "B/ed.c", "B/fe.c"}),
                             files_named({"q1/ann/a.c", "q1/bo/a.c", "q2/ann/b.c", "q2/bo/b.c"})}) {
    EXPECT_THAT(listed(files), testing::SizeIs(2));
    EXPECT_THAT(doubts, ElementsAre(HasSubstr("may hold several students")));
  }
}

TEST_F(Level, IsNotSeenInPlainStudents) {
  for (const Files& files :
       {files_named({"s01/part1/main.c", "s01/part2/main.c", "s02/q1/main.c", "s02/q2/main.c"}),
        files_named({"ann/ex01.c", "ann/ex02.c", "bo/task01.c", "bo/task02.c"}),
        files_named({"ann/maze/main.c", "ann/life/main.c", "bo/maze/main.c", "bo/life/main.c"}),
        files_named({"2001/Fox.java", "2001/Hen.java", "2002/Wolf.java", "2002/Lamb.java"}),
        files_named({"summer/main.c", "summer/list.c", "group1/main.c", "group1/tree.c"}),
        files_named({"hw1_s01.py", "hw1_s02.py", "ann_lee/a.c", "ann_ray/a.c", "s03.c", "submission_1/a.c"})}) {
    const std::vector<std::string> plain = listed(files, "plain");
    EXPECT_EQ(listed(files), plain);
    EXPECT_THAT(notes, IsEmpty());
    EXPECT_THAT(doubts, IsEmpty());
  }
}

TEST_F(Level, HasAZipAndItsFolderAsOneSubmission) {
  EXPECT_THAT(listed({{"s01.zip", pack({{"old.c", "int a;"}})}, {"s01/new.c", "int a;"}, {"s02/a.c", "int b;"}}),
              ElementsAre("s01: old.c | new.c", "s02: a.c"));
  EXPECT_THAT(doubts, IsEmpty());
}

TEST_F(Level, OfLooseFilesOrAttemptsIsDoubted) {
  for (const auto& [files, pattern] :
       {std::pair(files_named({"ann_main.c", "ann_list.c", "bo_main.c", "bo_list.c"}), "'{student}_*'"),
        std::pair(files_named({"q1-ann.c", "q2-ann.c", "q1-bo.c", "q2-bo.c"}), "'*-{student}'"),
        std::pair(files_named({"ann.c", "ann.h", "bo.c"}), "'{student}'"),
        std::pair(files_named({"ann_20261001_1015_a.c", "ann_20261011_1115_a.c", "bo_20261002_0900_b.c"}),
                  "attempts of one student"),
        std::pair(files_named({"ann/a.c", "ann_v2/a.c", "bo/a.c"}), "attempts of one student")}) {
    listed(files);
    EXPECT_THAT(doubts, ElementsAre(HasSubstr(pattern)));
  }
}

TEST_F(Level, IsNotSeenInAStudentWhoIsNamedLikeOne) {
  for (const Files& files :
       {files_named({"ann_tutorial3/loop/a.c", "ann_tutorial3/rec/a.c", "bo_tutorial3/for/a.c", "bo_tutorial3/go/a.c"}),
        files_named({"monday/stack/a.c", "monday/queue/a.c", "friday/stack/a.c", "friday/queue/a.c"}),
        files_named({"ann/a.c", "bo/a.c", "Joe Friday/list.c", "Joe Friday/list2.c"})}) {
    const std::vector<std::string> plain = listed(files, "plain");
    EXPECT_EQ(listed(files), plain);
    EXPECT_THAT(doubts, ElementsAre(HasSubstr("may hold several students")));
  }
}

TEST_F(Level, IsSeenPastAListingPage) {
  EXPECT_THAT(listed(files_named({"index.html", "hw1/ann/a.c", "hw1/bo/a.c"})), ElementsAre("ann: a.c", "bo: a.c"));
  EXPECT_THAT(listed(files_named({"index.html", "Ann_1_assignsubmission_file_a.c", "Bo_2_assignsubmission_file_a.c"})),
              ElementsAre("Ann: a.c", "Bo: a.c"));
  EXPECT_THAT(listed(files_named({"index.html", "ann.html"})), testing::SizeIs(2));
}

TEST_F(Level, IsSeenPastABuildFile) {
  EXPECT_THAT(
      listed(files_named({"am/Makefile", "am/s01/a.c", "am/s02/a.c", "pm/Makefile", "pm/s03/a.c", "pm/s04/a.c"})),
      testing::SizeIs(4));
  listed(files_named({"am/Makefile", "am/ann/a.c", "am/bo/a.c", "pm/Makefile", "pm/cy/a.c", "pm/di/a.c"}));
  EXPECT_THAT(doubts, ElementsAre(HasSubstr("may hold several students")));
}

TEST_F(Level, MayHaveOneStudentInEachYear) {
  EXPECT_THAT(listed(files_named({"2024/ann/a.c", "2025/bo/a.c"})), ElementsAre("ann: a.c", "bo: a.c"));
  EXPECT_THAT(listed(files_named({"2024/maze/a.c", "2025/maze/a.c"})), ElementsAre("2024: maze/a.c", "2025: maze/a.c"));
}

}  // namespace
}  // namespace twinprint::test
