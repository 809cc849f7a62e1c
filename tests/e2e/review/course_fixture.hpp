#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "config/open.hpp"
#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "tests/support/sample_pushes.hpp"

namespace twinprint::test {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

/// A course whose hw1 is open here, as it would be in a daemon, and in which bob has copied from ann.
class StoredCourseTest : public testing::Test {
 protected:
  void SetUp() override {
    configure("");
    daemon = open("hw1");
    for (const auto& [student, answer] : {std::pair("ann", "s02"), std::pair("cyd", "s03"), std::pair("bob", "s06")}) {
      daemon->check(push_by(student, answer_file(answer)));
    }
  }

  /// `more` goes on from the keys of hw1.
  void configure(const std::string& more) {
    write_file(folder / "course.yml",
               "course: cs101\nstore: state\nassignments:\n  - name: hw1\n    repos: git/hw1-{student}.git\n" + more);
    course = load_course(folder / "course.yml");
  }

  std::shared_ptr<Checker> open(std::string_view assignment) const {
    return open_assignment(course, course.assignment(assignment));
  }

  ProcessResult run(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), program_path("twinprint"));
    return run_process({.arguments = arguments, .directory = folder.path()});
  }
  std::string output_of(const std::vector<std::string>& arguments) const {
    const ProcessResult result = run(arguments);
    EXPECT_EQ(result.exit_code, 0) << result.err;
    return result.out;
  }
  std::string error_of(const std::vector<std::string>& arguments) const {
    const ProcessResult result = run(arguments);
    EXPECT_EQ(result.exit_code, 2) << result.out;
    return result.err;
  }

  TempDir folder;
  Course course;
  std::shared_ptr<Checker> daemon;
};

inline constexpr const char* k_second_assignment =
    "  - name: hw2\n    repos: git/hw2-{student}.git\n    compare_with: [hw1]\n";

}  // namespace twinprint::test
