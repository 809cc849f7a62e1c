#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "core/store/store.hpp"
#include "core/util/file.hpp"
#include "tests/e2e/support/course.hpp"
#include "tests/e2e/support/daemon.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// Settings under which every flagged push is refused, whatever its score.
constexpr const char* k_reject_any_copy = "policy: reject\nreject_threshold: 0\n";

/// What the pusher met, in a word: "quiet", "warned", "refused" or "later". Anything else is given in full.
std::string outcome(const ProcessResult& push);

/// Pushes a sample answer, and gives its outcome().
std::string hand_in(const TestCourse& course, const std::string& student, const std::string& answer);

Store store_of(const TestCourse& course, const std::string& assignment = "hw1");

/// A student's stored pushes once the spool is empty, oldest first.
std::vector<PushRecord> stored_pushes(const TestCourse& course, const std::string& student);

/// The same as "main landed", "v1 deleted" and so on.
std::vector<std::string> history(const TestCourse& course, const std::string& student);

/// The rows of `twinprint report` as "a,b".
std::vector<std::string> flagged_pairs(const TestCourse& course);

/// The value of a series, such as `twinprint_files_parsed{assignment="hw1"}`; empty if there is none.
std::string metric(const TestCourse& course, const std::string& series);

/// Writes an executable shell script.
void write_script(const std::filesystem::path& path, const std::string& body);

/// A pre-receive notice of the student's main as a new branch, with the given lines among its fields.
std::string notice_of_main(const TestCourse& course, const std::string& student, const std::string& fields);

}  // namespace twinprint::test
