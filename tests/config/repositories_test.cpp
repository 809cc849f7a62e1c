#include "config/repositories/repositories.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "tests/config/course_folder.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;

/// "hw1 red [s01 s02]", with "starter" or "staff" after it; "nobody" for none.
std::string owner_text(const std::optional<Ownership>& owner) {
  if (!owner) {
    return "nobody";
  }
  const Author& author = owner->author;
  return fmt::format("{} {}{}{}{}", owner->assignment->name, author.name,
                     author.people.empty() ? "" : fmt::format(" [{}]", fmt::join(author.people, " ")),
                     author.standing == Standing::starter ? " starter" : "", owner->staff ? " staff" : "");
}

std::vector<std::string> owner_texts(const std::vector<CourseRepository>& repositories) {
  std::vector<std::string> texts(repositories.size());
  std::ranges::transform(repositories, texts.begin(),
                         [](const auto& repository) { return owner_text(repository.owner); });
  return texts;
}

constexpr std::string_view k_local_course = R"(course: cs101
staff: ta1
assignments:
  - {name: hw1, repos: "git/hw1-{student}.git", starter: git/hw1-starter.git, archive: git/hw1-public.git}
  - {name: hw1-extra, repos: "git/{assignment}-{student}.git"}
  - {name: lab, repos: "home/{student}/lab-{student}"}
)";

TEST(LocalRepositories, AreFoundAndToldApart) {
  const CourseFolder folder;
  for (const std::string name : {"s01", "s-02", "extra-s01", "starter", "public", "ta1"}) {
    git(folder.path(), {"init", "--bare", "--template=", "git/hw1-" + name + ".git"});
  }
  std::filesystem::create_directories(folder / "git/hw1-plain.git");
  git(folder.path(), {"init", "--template=", "home/s01/lab-s01"});
  git(folder.path(), {"init", "--template=", "home/s02/lab-s01"});
  const Course course = folder.load(k_local_course);
  const auto found = [&](std::string_view name) {
    return owner_texts(local_repositories(course, course.assignment(name)));
  };

  EXPECT_THAT(found("hw1"), ElementsAre("hw1 s-02", "hw1 s01", "hw1 ta1 staff"));
  EXPECT_THAT(found("hw1-extra"), ElementsAre("hw1-extra s01"));
  EXPECT_THAT(found("lab"), ElementsAre("lab s01"));
  EXPECT_EQ(owner_text(identify_path(course, folder / "git/hw1-s01.git/./")), "hw1 s01");
  EXPECT_EQ(owner_text(identify_path(course, folder / "home/s01/lab-s01/.git")), "lab s01");
  EXPECT_EQ(owner_text(identify_path(course, folder / "git/hw1-starter.git")), "hw1 hw1-starter starter");
  EXPECT_EQ(owner_text(identify_path(course, folder / "git/hw1-public.git")), "nobody");
  EXPECT_EQ(owner_text(identify_path(course, folder / "git/hw1-.git")), "nobody");
  EXPECT_EQ(owner_text(identify_path(course, folder / "git/hw1-a/b.git")), "nobody");
  EXPECT_EQ(owner_text(identify_name(course, "git/HW1-S01")), "hw1 s01");
  EXPECT_EQ(owner_text(identify_name(course, "other/hw1-s01")), "nobody");
}

TEST(LocalRepositories, AreKnownThroughSymbolicLinks) {
  const CourseFolder folder;
  git(folder.path(), {"init", "--bare", "--template=", "disk/hw1-s01.git"});
  git(folder.path(), {"init", "--bare", "--template=", "hashed/4f2a.git"});
  std::filesystem::create_directory_symlink("disk", folder / "git");
  std::filesystem::create_directory_symlink(folder / "hashed/4f2a.git", folder / "disk/hw1-s02.git");
  const Course course = folder.load(k_local_course);
  EXPECT_EQ(owner_text(identify_path(course, folder / "disk/hw1-s01.git")), "hw1 s01");
  EXPECT_EQ(owner_text(identify_path(course, folder / "hashed/4f2a.git")), "hw1 s02");
}

TEST(ForgeNames, CoverTheClassroomToolsWithHyphensEverywhere) {
  const CourseFolder folder;
  write_file(folder / "roster.csv", "id,team,role\nS-01,Team One\ns02,Team One\ns,\nextra-s03,\nta1,,staff\n");
  const Course course = folder.load(R"(course: cs-101
roster: roster.csv
forge: {kind: github, url: "http://127.0.0.1:1", owner: Uni}
assignments:
  - {name: hw-1, repos: {forge: "{course}-{assignment}-{student}"}, teams: true}
  - {name: task-2, repos: {forge: "{team}-{assignment}"}, starter: "http://127.0.0.1:1/Uni/start-task-2.git"}
  - {name: old, repos: {forge: "old-{student}"}}
  - {name: old-extra, repos: {forge: "old-extra-{student}"}}
)");
  for (const auto& [name, owner] :
       std::map<std::string, std::string>{{"uni/cs-101-hw-1-s-01", "hw-1 S-01 [S-01 s02]"},
                                          {"Uni/team-one-task-2", "task-2 team-one [S-01 s02]"},
                                          {"Uni/s-s-01-s02-task-2", "task-2 s-s-01-s02 [s S-01 s02]"},
                                          {"Uni/start-task-2", "task-2 start-task-2 starter"},
                                          {"Uni/old-s-01.git", "old S-01"},
                                          {"Uni/old-New-Comer", "old new-comer"},
                                          {"Uni/old-ta1", "old ta1 staff"},
                                          {"Uni/old-extra-s03", "old extra-s03"},
                                          {"Uni/old-extra-s04", "old-extra s04"},
                                          {"Uni/classroom50", "nobody"},
                                          {"Other/old-s02", "nobody"},
                                          {"old-s02", "nobody"},
                                          {"", "nobody"}}) {
    EXPECT_EQ(owner_text(identify_name(course, name)), owner) << name;
  }
}

TEST(ListedRepositories, AreNamedByTheirEndsOrTheRoster) {
  const CourseFolder folder;
  write_file(folder / "roster.csv", "id,role\ns01\ns02\nta1,staff\n");
  const Course course = folder.load(R"(course: cs101
roster: roster.csv
assignments:
  - {name: a, repos: ["https://git.example/x/s01.git", "git@git.example:s02"]}
  - {name: b, repos: {urls: ["ssh://git@git.example:22/s01/b.git/"], pattern: "{student}/b.git"}}
  - {name: c, repos: "https://git.example/{student}/c.git"}
)");
  const auto found = [&](std::string_view name) {
    return owner_texts(listed_repositories(course, course.assignment(name)));
  };
  EXPECT_THAT(found("a"), ElementsAre("a s01", "a s02"));
  EXPECT_THAT(found("b"), ElementsAre("b s01"));
  EXPECT_THAT(found("c"), ElementsAre("c s01", "c s02"));
  EXPECT_EQ(owner_text(identify_name(course, "S02/c")), "c s02");
}

}  // namespace
}  // namespace twinprint::test
