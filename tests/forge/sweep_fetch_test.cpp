#include <future>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "ci/sweep/sweep.hpp"
#include "config/open.hpp"
#include "core/util/file.hpp"
#include "tests/e2e/support/course.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/forge/stand_in.hpp"
#include "tests/support/git.hpp"

// The sweep's fetches, from the real `git http-backend` behind the stand-in.
namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class SweepFetch : public testing::Test {
 protected:
  std::string url_of(const std::string& name) const {
    return fmt::format("{}/{}/{}.git", forge.url(), k_forge_owner, name);
  }

  void hand_in(const std::string& name, const Files& files) const {
    commit_files(folder / name, files);
    git(folder / name, {"push", "--quiet", forge.repository(name), "main"});
  }

  Course course_of(const std::vector<std::string>& names, const std::string& fetch_time = "2m") const {
    hand_in("starter", sample_starter());
    std::string yaml = fmt::format(R"(course: cs101
sweep: {{fetch_time: {}}}
forge: {{kind: gitea, url: "{}", owner: {}, token: {{file: token}}, statuses: false}}
assignments:
  - name: hw1
    starter: {}
    repos:
)",
                                   fetch_time, forge.url(), k_forge_owner, url_of("starter"));
    for (const std::string& name : names) {
      yaml += "      - " + url_of(name) + "\n";
    }
    write_files(folder.path(), {{"course.yml", yaml}, {"token", k_forge_token}});
    return load_course(folder / "course.yml");
  }

  StandIn forge{ForgeKind::gitea};
  TempDir folder;
};

TEST_F(SweepFetch, ListsUnreachableAndEmptyRepositoriesAndGoesOn) {
  hand_in("s02", sample_answer("s02"));
  hand_in("s06", sample_answer("s03"));
  forge.repository("blank");
  const Course course = course_of({"blank", "gone", "s02", "s06"});
  SweepSummary summary = sweep(course).front();
  EXPECT_THAT(summary.changed, ElementsAre("s02", "s06"));
  EXPECT_THAT(summary.empty, ElementsAre("blank"));
  EXPECT_THAT(summary.problems, ElementsAre(HasSubstr("gone: cannot fetch " + url_of("gone"))));
  EXPECT_EQ(summary.flagged, 0U);
  EXPECT_FALSE(sweep(course).front().compared);

  hand_in("s06", sample_answer("s06"));
  hand_in("blank", sample_answer("s01"));
  summary = sweep(course).front();
  EXPECT_THAT(summary.changed, ElementsAre("blank", "s06"));
  EXPECT_EQ(summary.flagged, 1U);
  EXPECT_EQ(std::filesystem::status(course.store / "mirrors").permissions(), std::filesystem::perms::owner_all);
  for (const auto& entry : std::filesystem::recursive_directory_iterator(course.store)) {
    EXPECT_TRUE(entry.is_directory() || read_file(entry.path()).find(k_forge_token) == std::string::npos)
        << entry.path();
  }
}

TEST_F(SweepFetch, AWrongTokenIsTheCauseThatIsNamed) {
  const Course course = course_of({"s01"});
  write_file(folder / "token", "expired");
  EXPECT_THAT(sweep(course).front().failure,
              testing::AllOf(HasSubstr("asks for other credentials"), HasSubstr("forge.token"),
                             testing::Not(HasSubstr("twinprint sweep"))));
}

TEST_F(SweepFetch, MendsAMirrorThatAKilledGitLeftLockedOrThatIsDamaged) {
  hand_in("s01", sample_answer("s01"));
  const Course course = course_of({"s01"});
  sweep(course);
  const std::filesystem::path mirror = mirror_path(course, url_of("s01"));
  write_file(mirror / "refs/heads/main.lock", "");
  hand_in("s01", {{"notes.c", "int a;\n"}});
  EXPECT_THAT(sweep(course).front().changed, ElementsAre("s01"));

  std::filesystem::remove_all(mirror / "objects/pack");
  hand_in("s01", {{"notes.c", "int b;\n"}});
  const SweepSummary summary = sweep(course).front();
  EXPECT_THAT(summary.problems, IsEmpty());
  EXPECT_THAT(summary.changed, ElementsAre("s01"));
}

TEST_F(SweepFetch, GivesUpOnAServerThatStalls) {
  Course course = course_of({"s01"}, "200ms");
  course.assignments.front().starters.clear();
  forge.control("fault", {{"on", "s01.git"}, {"act", "hang"}});
  EXPECT_THAT(sweep(course).front().problems, ElementsAre(HasSubstr("raise sweep.fetch_time")));
}

TEST_F(SweepFetch, FetchesSeveralAtOnceAndStopsThemWhenAsked) {
  const Course course = course_of({"s01", "s02", "s03"}, "1h");
  forge.control("fault", {{"on", "s0..git"}, {"act", "hang"}, {"times", 3}});
  std::stop_source source;
  auto running = std::async(std::launch::async, [&] { return sweep(course, {.stop = source.get_token()}); });
  EXPECT_NO_THROW(wait_until("three fetches", [&] { return forge.requests_with("/s0") == 3; }));
  source.request_stop();
  EXPECT_THAT(running.get().front().failure, HasSubstr("stopped"));
}

}  // namespace
}  // namespace twinprint::test
