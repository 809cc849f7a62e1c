#include <gmock/gmock.h>

#include "config/open.hpp"
#include "core/check/selection.hpp"
#include "tests/config/course_folder.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::SizeIs;

constexpr std::string_view k_course_with_archive = R"(course: cs101
assignments: {name: hw1, repos: "git/{student}.git", archive: past}
)";

TEST(Archives, KeepBothTheCommitAndTheChangesOfAWorkTree) {
  const CourseFolder folder;
  commit_files(folder / "past/s01", {{"a.c", "int committed;"}});
  write_file(folder / "past/s01/a.c", "int changed;");
  const Course course = folder.load(k_course_with_archive);
  const auto checker = open_assignment(course, course.assignment("hw1"));
  EXPECT_THAT(checker->store().pushes().of("past/s01", Standing::archive), SizeIs(2));
}

TEST(Archives, BelongToTheStudentInTheirNameHoweverTheyArePacked) {
  const CourseFolder folder;
  write_files(folder / "past", {{"hw1-s01/a.c", "int a;"}, {"hw1-s01.c", "int b;"}, {"hw1-s01.git/a.c", "int c;"}});
  const Course course =
      folder.load(R"({course: cs101, assignments: {name: hw1, repos: "git/hw1-{student}.git", archive: past}})");
  const std::vector<Author> authors = open_assignment(course, course.assignment("hw1"))->store().pushes().authors();
  EXPECT_THAT(authors, SizeIs(3));
  EXPECT_THAT(authors, testing::Each(testing::Field(&Author::people, testing::Contains("s01"))));
}

TEST(Archives, OfAPlatformBelongToThePeopleOnTheRoster) {
  const CourseFolder folder;
  write_files(folder.path(), {{"roster.csv", "id,name\ns01,Ann Lee\n"},
                              {"past/leeann_11_501_a.c", "int a;"},
                              {"past/leeann_11_502_b.c", "int b;"},
                              {"past/raybo_12_503_a.c", "int c;"}});
  const Course course = folder.load("roster: roster.csv\n" + std::string(k_course_with_archive));
  const std::vector<Author> authors = open_assignment(course, course.assignment("hw1"))->store().pushes().authors();
  ASSERT_THAT(authors, SizeIs(2));
  EXPECT_EQ(authors[0].name, "past/leeann");
  EXPECT_THAT(authors[0].people, testing::Contains("s01"));
}

TEST(Archives, KeepTheirStoredNamesUnlessTheyWereGroupedWrongly) {
  const CourseFolder folder;
  // With one student, nothing shows that these are Canvas's names.
  write_files(folder / "past", {{"ann_11_501_a.c", "int a;"}, {"ann_11_502_b.c", "int b;"}});
  const Course course = folder.load(k_course_with_archive);
  const auto compared_names = [&] {
    const auto checker = open_assignment(course, course.assignment("hw1"));
    std::set<std::string> names;
    for (const Version& version : versions_to_compare(checker->store(), {}, checker->rules()).versions) {
      names.insert(version.author.name);
    }
    return names;
  };
  EXPECT_THAT(compared_names(), ElementsAre("past/ann_11_501_a.c", "past/ann_11_502_b.c"));
  std::filesystem::rename(folder / "past", folder / "aside");
  write_file(folder / "past/bo_12_503_a.c", "int c;");
  EXPECT_THAT(compared_names(), testing::Contains("past/bo_12_503_a.c"));
  std::filesystem::copy(folder / "aside", folder / "past");
  EXPECT_THAT(compared_names(), ElementsAre("past/ann", "past/bo_12_503_a.c"));
}

TEST(Archives, AreNamedUntilTheyCanBeRead) {
  const CourseFolder folder;
  const Course course = folder.load(k_course_with_archive);
  const Assignment& hw1 = course.assignment("hw1");
  const auto checker = open_assignment(course, hw1);
  EXPECT_THAT(take_in_references(*checker), ElementsAre(HasSubstr("past: it is not there")));
  write_file(folder / "past/s01/a.c", "int a;");
  EXPECT_THAT(take_in_references(*checker), testing::IsEmpty());
  EXPECT_THAT(checker->store().pushes().authors(), SizeIs(1));
}

TEST(References, NeedNotHaveTheAssignmentsFolderButAnArchiveThatHasItCountsWithThatAlone) {
  const CourseFolder folder;
  write_files(folder.path(), {{"given/a.c", "int a;"},
                              {"past/s01/b.c", "int b;"},
                              {"past/s02/hw1/c.c", "int c;"},
                              {"past/s02/hw2/d.c", "int d;"}});
  const Course course = folder.load(R"(course: cs101
assignments: {name: hw1, repos: "git/{student}.git", folder: "./{assignment}/", starter: given, archive: past})");
  std::vector<std::string> paths;
  for (const Version& version :
       open_assignment(course, course.assignment("hw1"))->store().pushes().since({}).versions) {
    for (const SnapshotFile& file : version.snapshot->files) {
      paths.push_back(file.path);
    }
  }
  EXPECT_THAT(paths, ElementsAre("a.c", "b.c", "hw1/c.c"));
}

}  // namespace
}  // namespace twinprint::test
