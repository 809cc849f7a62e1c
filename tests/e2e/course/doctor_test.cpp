#include <gmock/gmock.h>

#include "core/util/file.hpp"
#include "tests/e2e/course/swept_course.hpp"
#include "tests/e2e/support/daemon.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

/// Matches output that has a line of this grade and area, with text that fits the regular expression.
auto has_line(const std::string& grade, const std::string& area, const std::string& text) {
  return ContainsRegex(grade + " +" + area + " +[^\n]*" + text);
}

TEST(Doctor, LeadsFromNothingToAWorkingCourse) {
  const SweptCourse course("", std::string(120, 'c'));
  EXPECT_THAT(course.run({"doctor"}).out, has_line("PROBLEM", "repositories", "no repository fits"));

  course.add_students({"s01", "s02"});
  ProcessResult result = course.run({"doctor"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.out, has_line("PROBLEM", "hooks", "s01, s02.*twinprint install"));
  EXPECT_THAT(result.out, has_line("PROBLEM", "daemon", "twinprint serve"));
  EXPECT_FALSE(std::filesystem::exists(course.store())) << "it changes nothing";
  EXPECT_EQ(course.run({"doctor", "--skip", "hooks,daemon"}).exit_code, 0);

  course.output({"install"});
  course.push("s01", sample_answer("s01"));
  EXPECT_THAT(course.run({"doctor"}).out, has_line("warning", "daemon", "pushes that wait"));

  const Daemon daemon(course);
  course.wait_for_empty_spool();
  result = course.run({"doctor"});
  EXPECT_EQ(result.exit_code, 0) << result.out;
  EXPECT_THAT(result.out, has_line("ok", "hooks", "2 of 2"));
  EXPECT_THAT(result.out, has_line("ok", "store", "is sound"));
}

TEST(Doctor, NamesTheMistakeInACourseFile) {
  const ProcessResult result = SweptCourse("polcy: warn\n").run({"doctor"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, ContainsRegex("course.yml:[0-9]+: polcy: .*\"policy\""));
}

TEST(Doctor, FindsFaultsOfRepositories) {
  const SweptCourse course("roster: roster.csv\n");
  write_file(course.root() / "roster.csv", "id,name\nlong\n,Unlinked\n");
  course.add_students({"broken"});
  write_file(course.repository("broken") / "refs/heads/main", std::string(40, 'a') + "\n");
  git(course.root(), {"init", "--quiet", "--bare", "--object-format=sha256", course.repository("long")});
  std::filesystem::remove_all(course.starter());
  const std::string out = course.run({"doctor"}).out;
  EXPECT_THAT(out, has_line("warning", "course file", "roster.csv:3"));
  EXPECT_THAT(out, has_line("warning", "repositories", "not on the roster.*broken"));
  EXPECT_THAT(out, has_line("warning", "repositories", "long use SHA-256"));
  EXPECT_THAT(out, has_line("PROBLEM", "repositories", "broken: "));
  EXPECT_THAT(out, has_line("PROBLEM", "repositories", "starter code.*not there"));
}

TEST(Doctor, FindsFaultsOfCredentialsAndShowsNone) {
  const SweptCourse course(R"(
server:
  listen: 0.0.0.0:8750
  staff_token: {file: token}
  metrics_token: {file: token}
forge: {kind: gitea, url: "http://127.0.0.1:1", owner: cs101, webhook_secret: {env: TWINPRINT_TEST_UNSET}, ca_file: token}
)");
  write_file(course.root() / "token", "hunter2\n");
  std::filesystem::permissions(course.root() / "token", std::filesystem::perms(0644));
  const std::string out = course.run({"doctor"}).out;
  EXPECT_THAT(out, has_line("PROBLEM", "credentials", "chmod o-rw"));
  EXPECT_THAT(out, has_line("PROBLEM", "credentials", "are the same"));
  EXPECT_THAT(out, has_line("PROBLEM", "credentials", "TWINPRINT_TEST_UNSET"));
  EXPECT_THAT(out, has_line("PROBLEM", "credentials", "holds no certificate"));
  EXPECT_THAT(out, has_line("warning", "credentials", "short enough to guess"));
  EXPECT_THAT(out, has_line("warning", "credentials", "without TLS"));
  EXPECT_THAT(out, Not(HasSubstr("hunter2")));
}

TEST(Doctor, NamesAMissingForgeTokenOnce) {
  const SweptCourse course(R"(forge: {kind: gitea, url: "http://127.0.0.1:1", owner: cs101, token: {file: lost}})");
  const std::string out = course.run({"doctor"}).out;
  EXPECT_THAT(out, has_line("PROBLEM", "credentials", "forge.token: .*/lost"));
  EXPECT_THAT(out, Not(ContainsRegex("/lost.*\n.*/lost")));
}

TEST(Doctor, FindsAStoreThatIsOpenToAllOrDamaged) {
  const SweptCourse course;
  course.hand_in("s01", sample_answer("s01"));
  course.output({"sweep"});
  const std::filesystem::path file = course.store() / "hw1.sqlite";
  std::filesystem::permissions(file, std::filesystem::perms(0644));
  EXPECT_THAT(course.run({"doctor"}).out, has_line("PROBLEM", "store", "chmod o-rw"));

  std::string bytes = read_file(file);
  std::fill(bytes.begin() + std::ssize(bytes) / 2, bytes.end(), 'x');
  write_file(file, bytes);
  EXPECT_THAT(course.run({"doctor"}).out, has_line("PROBLEM", "store", "hw1: .*backup"));
}

}  // namespace
}  // namespace twinprint::test
