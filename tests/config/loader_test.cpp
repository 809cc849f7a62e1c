#include <cstdlib>

#include <boost/algorithm/string/replace.hpp>
#include <gmock/gmock.h>

#include "config/init.hpp"
#include "core/util/file.hpp"
#include "tests/config/course_folder.hpp"

namespace twinprint::test {
namespace {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/// Five lines; what is appended at an indent of four belongs to the assignment.
const std::string k_smallest = R"(course: cs101
store: state
assignments:
  - name: hw1
    repos: git/hw1-{student}.git
)";

TEST(Loader, ReadsTheSmallestFileWithPathsFromItsFolder) {
  const CourseFolder folder;
  const Course course = folder.load(k_smallest + "    starter: git/starters/{assignment}.git/\n");
  EXPECT_EQ(course.name, "cs101");
  EXPECT_EQ(course.socket, folder / "state/twinprint.sock");
  EXPECT_EQ(course.sweep.reports, folder / "state/reports");
  EXPECT_EQ(course.hook.deadline, 3s);
  EXPECT_FALSE(course.server.listen);
  const Assignment& hw1 = course.assignment("hw1");
  EXPECT_EQ(hw1.repos.pattern, folder / "git/hw1-{student}.git");
  EXPECT_THAT(hw1.starters, ElementsAre(folder / "git/starters/hw1.git"));
  EXPECT_EQ(hw1.policy, Policy::warn);
  EXPECT_EQ(hw1.disclose, Disclose::lines);
  EXPECT_EQ(hw1.settings, Settings());
  EXPECT_THAT(error_from([&] { course.assignment("hw9"); }), HasSubstr("Choose one of: hw1"));
}

TEST(Loader, AnAssignmentOverridesOnlyWhatItNames) {
  const Course course = CourseFolder().load(k_smallest + R"(
  - name: hw2
    repos: git/hw2-{student}.git
    policy: record
    language: auto
    detector: [auto, {name: winnow, k: 12}]
    limits: {tree_depth: 7}
policy: reject
disclose: none
language: C++
limits: {file_bytes: 8M}
)");
  const Assignment& hw1 = course.assignment("hw1");
  const Assignment& hw2 = course.assignment("hw2");
  EXPECT_EQ(hw1.policy, Policy::reject);
  EXPECT_EQ(hw1.read.language, "cpp");
  EXPECT_EQ(hw1.read.limits, (Limits{.file_bytes = 8U << 20U}));
  EXPECT_EQ(hw2.policy, Policy::record);
  EXPECT_EQ(hw2.disclose, Disclose::none);
  EXPECT_EQ(hw2.read.language, "");
  EXPECT_EQ(hw2.read.limits, (Limits{.file_bytes = 8U << 20U, .tree_depth = 7}));
  EXPECT_THAT(hw2.settings.detectors, ElementsAre(DetectorChoice{"auto"}, DetectorChoice{"winnow", {{"k", 12}}}));
}

TEST(Loader, ReadsTheServices) {
  const CourseFolder folder;
  const Course course = folder.load(k_smallest + R"(
hook: {deadline: 1.5s, url: "https://daemon.example.edu/", token: {env: HOOK}}
server: {listen: "[::1]:8750", body_bytes: 1M, staff_token: {file: staff}}
sweep: {at: "2:30", fetch_time: 90}
forge: {kind: forgejo, url: "http://127.0.0.1:1/", owner: cs, limits: {write_gap_milliseconds: 0}}
)");
  EXPECT_EQ(course.hook.deadline, 1500ms);
  EXPECT_EQ(course.hook.url, "https://daemon.example.edu");
  EXPECT_EQ(course.server.listen, (ListenAddress{"::1", 8750}));
  EXPECT_EQ(course.server.body_bytes, 1U << 20U);
  EXPECT_EQ(course.server.staff_token, Secret::in_file(folder / "staff"));
  EXPECT_EQ(course.sweep.at, 150min);
  EXPECT_EQ(course.sweep.fetch_time, 90s);
  EXPECT_EQ(course.forge->kind, ForgeKind::gitea);
  EXPECT_EQ(course.forge->limits.write_gap_milliseconds, 0U);
  EXPECT_EQ(folder.load(k_smallest + "server:\n  listen: 80\nhook:\n").server.listen, (ListenAddress{"127.0.0.1", 80}));
}

TEST(Loader, NamesThePlaceAndTheRemedyOfEachMistake) {
  struct Case {
    std::string added;
    std::string place;
    std::string hint;
  };
  const std::vector<Case> cases{
      {"    polcy: warn", "6: assignments.polcy", "Did you mean \"policy\"?"},
      {"    starters: x", "6: assignments.starters", "Did you mean \"starter\"?"},
      {"Time-Zone: UTC", "6: Time-Zone", "Did you mean \"time_zone\"?"},
      {"server:\n  port: 1\n", "7: server.port", "The keys here are: listen,"},
      {"  - name: hw2\n    repo: x", "7: assignments.repo", "Did you mean \"repos\"?"},
      {"  - name: hw2", "6: assignments", "\"repos\" is missing"},
      {"store: other", "6: store", "on line 2 too"},
      {"    policy: rejekt", "6: assignments.policy", "Did you mean \"reject\"?"},
      {"    policy:", "6: assignments.policy", "no value"},
      {"    policy: [warn]", "6: assignments.policy", "not a list"},
      {"threshold: 80", "6: threshold", "from 0 to 1"},
      {"threshold: 0,8", "6: threshold", "a point for decimals"},
      {"threshold: nan", "6: threshold", "from 0 to 1"},
      {"candidates: -1", "6: candidates", "whole number"},
      {"teams: maybe", "6: teams", "neither true nor false"},
      {"language: cobolt", "6: language", "java"},
      {"detector: [auto, winow]", "6: detector", "Did you mean \"winnow\"?"},
      {"detector: [auto, auto]", "6: detector", "twice"},
      {"detector:\n  name: winnow\n  k: 0", "8: detector.k", "not a number from"},
      {"detector:\n  name: winnow\n  kk: 9", "8: detector.kk", "Did you mean \"k\"?"},
      {"limits:\n  file_bytes: lots", "7: limits.file_bytes", "lots"},
      {"hook: 3s", "6: hook", "must be a mapping"},
      {"hook: {deadline: 3000000}", "6: hook.deadline", "500ms"},
      {"hook: {url: \"https://a.example\"}", "6: hook.url", "hook.token"},
      {"server: {listen: \"0.0.0.0:70000\"}", "6: server.listen", "127.0.0.1:8750"},
      {"server: {body_bytes: 0}", "6: server.body_bytes", "is no size"},
      {"server: {tls_key: k}", "6: server", "both or neither"},
      {"sweep: {at: \"25:00\"}", "6: sweep.at", "00:00 to 23:59"},
      {"socket: ~/s", "6: socket", "whole path"},
      {"roster: absent.csv", "6: roster", "absent.csv"},
      {"    deadline: 03/04/2027 12:00", "6: assignments.deadline", "\"03/04/2027 12:00\" is ambiguous"},
      {"    starter: \"ext::sh -c x\"", "6: assignments.starter", "no URL that is fetched"},
      {"    starter: C:\\starter", "6: assignments.starter", "backslash"},
      {"    compare_with: hw1", "6: assignments.compare_with", "no other assignment"},
      {"  - name: HW1\n    repos: a/{team}", "6: assignments.name", "Rename one"},
      {"  - name: ../x\n    repos: a/{team}", "6: assignments.name", "cannot name a file"},
      {"  - name: b\n    repos: git/hw1-{team}.git", "7: assignments.repos", "belongs to one assignment"},
      {"  - name: b\n    folder: ../b\n    repos: git/b-{team}.git", "7: assignments.folder",
       "is no folder of a repository"},
      {"  - name: b\n    repos: git/b-*.git", "7: assignments.repos", "Put {student} or {team}"},
      {"  - name: b\n    repos: a/{student}/{term}", "7: assignments.repos", "Remove other braces"},
      {"  - name: b\n    repos: {student}/b", "7", "Put quotes around"},
      {"  - name: b\n    repos: {forge: \"b-{student}\"}", "7: assignments.repos.forge", "no forge"},
      {"  - name: b\n    repos:\n      - file:///a/b\n      - file:///c/B.git", "9: assignments.repos",
       "tells them apart"},
      {"\tpolicy: warn", "6", "spaces, not tabs"},
      {"---\ncourse: other", "7", "second document"},
  };
  const CourseFolder folder;
  for (const Case& one : cases) {
    EXPECT_THAT(folder.mistake_in(k_smallest + one.added),
                AllOf(StartsWith("course.yml:" + one.place + ": "), HasSubstr(one.hint)))
        << one.added;
  }
  EXPECT_THAT(folder.mistake_in(""), HasSubstr("\"course\" is missing"));
  EXPECT_THAT(error_from([&] { load_course(folder / "absent.yml"); }), HasSubstr("twinprint init"));
}

TEST(Loader, RefusesASecretInTheFileWithoutRepeatingIt) {
  for (const std::string added :
       {"hook: {token: hunter2}", "hook: {token: {hunter2}}", "hook: {token: [hunter2]}",
        "hook: {url: \"https://me:hunter2@a.example\"}", "    starter: https://hunter2@a.example/s",
        "    archive: ssh://git:hunter2@a.example/s", "  - name: b\n    repos: https://hunter2@a.example/{student}"}) {
    EXPECT_THAT(CourseFolder().mistake_in(k_smallest + added),
                AllOf(StartsWith("course.yml:"), Not(HasSubstr("hunter2"))));
  }
  EXPECT_EQ(
      CourseFolder().mistake_in(k_smallest + "    starter: [\"git@a.example:s.git\", \"ssh://git@a.example:22/t\"]"),
      "");
}

TEST(Loader, ReadsFilesAsWindowsSavesThem) {
  const std::string text = k_smallest + "    policy: record\n";
  const CourseFolder folder;
  for (const std::string& bytes :
       {as_windows_unicode(text), "\xef\xbb\xbf" + boost::replace_all_copy(text, "\n", "\r\n"),
        boost::replace_all_copy(text, "\n", "\r"), boost::replace_all_copy(text, "  ", "\u00a0\u00a0"),
        "# caf\xe9\n" + text}) {
    const Course course = folder.load(bytes);
    EXPECT_EQ(course.name, "cs101");
    EXPECT_EQ(course.assignment("hw1").policy, Policy::record);
  }
  EXPECT_THAT(folder.mistake_in(as_windows_unicode(text + "stor: x")), StartsWith("course.yml:7: stor:"));
}

TEST(Secret, IsReadWhenAskedForAndTrimmed) {
  const TempDir folder;
  const Secret in_file = Secret::in_file(folder / "token");
  EXPECT_THAT(error_from([&] { in_file.reveal(); }), HasSubstr("cannot read"));
  write_file(folder / "token", as_windows_unicode("abc\n"));
  EXPECT_EQ(in_file.reveal(), "abc");

  const Secret in_variable = Secret::in_variable("TWINPRINT_TEST_SECRET");
  EXPECT_THAT(error_from([&] { in_variable.reveal(); }), HasSubstr("TWINPRINT_TEST_SECRET holds no secret"));
  ::setenv("TWINPRINT_TEST_SECRET", "xyz\n", 1);
  EXPECT_EQ(in_variable.reveal(), "xyz");
  ::unsetenv("TWINPRINT_TEST_SECRET");
}

TEST(Init, WritesAFileThatLoadsAlsoWithEveryOptionInUse) {
  const CourseFolder folder;
  write_example_course(folder / "new/course.yml");
  EXPECT_EQ(load_course(folder / "new/course.yml").assignments.size(), 1U);

  std::string text = read_file(folder / "new/course.yml");
  for (std::size_t at = text.find('#'); at != std::string::npos; at = text.find('#', at + 1)) {
    if (text[at + 1] != ' ' || text[at + 2] == ' ') {
      text.erase(at, 1);
    }
  }
  write_file(folder / "roster.csv", "id\ns01\n");
  const Course course = folder.load(text);
  EXPECT_EQ(course.assignment("hw2").repos.pattern, "cs101-hw2-{student}");
  EXPECT_TRUE(course.server.staff_token);
}

TEST(Init, NeverOverwrites) {
  const TempDir folder;
  write_file(folder / "course.yml", "mine");
  EXPECT_THAT(error_from([&] { write_example_course(folder / "course.yml"); }), HasSubstr("exists"));
  EXPECT_EQ(read_file(folder / "course.yml"), "mine");
}

}  // namespace
}  // namespace twinprint::test
