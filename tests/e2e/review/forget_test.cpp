#include "tests/e2e/review/course_fixture.hpp"

namespace twinprint::test {
namespace {

using ForgetCommand = StoredCourseTest;

TEST_F(ForgetCommand, RemovesNothingWithoutConsentOrAClearName) {
  EXPECT_THAT(error_of({"forget", "--student", "ann"}), HasSubstr("Add --yes"));
  EXPECT_THAT(output_of({"forget", "--student", "ann", "--dry-run", "--yes"}),
              HasSubstr("hw1: 1 submission, 1 push, 1 file"));
  EXPECT_THAT(error_of({"forget", "--yes"}), HasSubstr("say what to forget"));
  EXPECT_THAT(error_of({"forget", "--assignment", "hw1", "--student", "", "--yes"}), HasSubstr("say what to forget"));
  EXPECT_THAT(error_of({"forget", "--assignment", "", "--student", "ann", "--yes"}), HasSubstr("--assignment"));
  EXPECT_THAT(error_of({"forget", "--student", "anne", "--yes"}), HasSubstr("nothing is stored about 'anne'"));
  EXPECT_EQ(daemon->store().pushes().authors().size(), 3);
}

TEST_F(ForgetCommand, AsksOnATerminal) {
  const auto answer = [&](const std::string& typed) {
    return run_process({.arguments = {"script", "-qec", "\"$TWINPRINT\" forget --student ann", "/dev/null"},
                        .directory = folder.path(),
                        .environment = {{"TWINPRINT", program_path("twinprint")}, {"SHELL", "/bin/sh"}},
                        .input = typed})
        .out;
  };
  EXPECT_THAT(answer("no\n"), HasSubstr("nothing was removed"));
  EXPECT_THAT(answer("yes\n"), HasSubstr("Forgotten."));
}

TEST_F(ForgetCommand, TakesAStudentFromEveryAssignmentWithMirrorsAndReports) {
  configure(k_second_assignment);
  Push swept = push_by("ann", answer_file("s01"));
  swept.repository = "http://127.0.0.1/hw2-ann.git";
  open("hw2")->check(swept);
  const std::vector<std::filesystem::path> gone{mirror_path(course, swept.repository) / "HEAD",
                                                course.sweep.reports / "hw1.html",
                                                course.sweep.reports / "hw2.summary.txt"};
  const std::vector<std::filesystem::path> kept{mirror_path(course, "http://127.0.0.1/hw2-bob.git") / "HEAD",
                                                course.sweep.reports / "hw10.html"};
  for (const auto& paths : {gone, kept}) {
    std::ranges::for_each(paths, [](const auto& path) { write_file(path, "text"); });
  }

  EXPECT_THAT(output_of({"forget", "--student", "ann", "--yes"}),
              AllOf(HasSubstr("hw1:"), HasSubstr("hw2:"), HasSubstr("next sweep"), HasSubstr(swept.repository)));

  const auto exists = [](const std::filesystem::path& path) { return std::filesystem::exists(path); };
  EXPECT_TRUE(std::ranges::none_of(gone, exists));
  EXPECT_TRUE(std::ranges::all_of(kept, exists));
  EXPECT_TRUE(open("hw2")->store().pushes().authors().empty());
  EXPECT_EQ(daemon->check(push_by("bob", answer_file("s06"), "2")).view.verdict(), Verdict::clear);
}

TEST_F(ForgetCommand, TakesAnAssignmentAndWhatOthersSaidOfIt) {
  configure(k_second_assignment);
  const auto second = open("hw2");
  second->check(push_by("ann", answer_file("s03")));
  output_of({"review", "confirm", "ann", "archive:hw1/cyd", "--assignment", "hw2"});

  output_of({"forget", "--assignment", "hw1", "--yes"});

  EXPECT_TRUE(daemon->store().pushes().authors().empty());
  EXPECT_TRUE(second->store().decisions().current().empty());
  EXPECT_EQ(second->store().pushes().authors().size(), 1);
  EXPECT_EQ(output_of({"forget", "--assignment", "hw1", "--yes"}), "Nothing is stored for hw1.\n");
}

}  // namespace
}  // namespace twinprint::test
