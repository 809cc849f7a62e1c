#include <fmt/core.h>

#include "hook/installer.hpp"
#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;

/// Every entry under a folder, with its permissions and its content or target.
Files describe_folder(const fs::path& folder) {
  Files entries;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const std::string content = entry.is_symlink()     ? "-> " + fs::read_symlink(entry).string()
                                : entry.is_directory() ? "/"
                                                       : read_file(entry);
    entries[entry.path()] = fmt::format("{:o} {}", static_cast<int>(entry.symlink_status().permissions()), content);
  }
  return entries;
}

HookState::Kind state_of(const TestCourse& course, const std::string& student) {
  return hook_state(load_course(course.config()), course.repository(student),
                    fs::canonical(program_path("twinprint-hook")))
      .kind;
}

TEST(Install, EarlierHooksKeepTheirInputOutputAndVerdict) {
  const TestCourse course;
  course.add_students({"s01"});
  const fs::path repository = course.repository("s01");
  write_script(repository / "hooks/pre-receive", "cat > pre.txt; echo from the old hook; [ ! -e closed ]");
  write_script(repository / "hooks/post-receive", "cat > post.txt");
  course.output({"install"});
  const Daemon daemon(course);

  const std::string commit = commit_files(course.work_tree("s01"), sample_answer("s01"));
  const ProcessResult push = run_process(course.push_command("s01", {"main", "main:side"}));
  EXPECT_EQ(push.exit_code, 0);
  EXPECT_THAT(push.err, HasSubstr("remote: from the old hook"));
  const std::string input =
      fmt::format("{0} {1} refs/heads/main\n{0} {1} refs/heads/side\n", std::string(40, '0'), commit);
  EXPECT_EQ(read_file(repository / "pre.txt"), input);
  EXPECT_EQ(read_file(repository / "post.txt"), input);
  EXPECT_THAT(history(course, "s01"), ElementsAre("side landed", "main landed"));

  write_file(repository / "closed", "");
  EXPECT_THAT(course.push("s01", {}).err, HasSubstr("pre-receive hook declined"));
}

TEST(Install, AnEarlierHookThatGoesByItsNameAndNeighboursStillWorks) {
  const TestCourse course;
  course.add_students({"s01"});
  const fs::path hooks = course.repository("s01") / "hooks";
  write_script(hooks / "dispatch", R"(exec "$(dirname "$0")/$(basename "$0").d/step")");
  write_script(hooks / "pre-receive.d/step", "echo the step ran; exit 1");
  fs::create_symlink("dispatch", hooks / "pre-receive");
  install_hooks(load_course(course.config()), hook_folder_of(course.repository("s01")), course.root() / "missing");

  const ProcessResult push = course.push("s01", {});
  EXPECT_NE(push.exit_code, 0);
  EXPECT_THAT(push.err, HasSubstr("the step ran"));
}

TEST(Install, TwiceIsHarmlessAndUndoRestoresExactly) {
  const TestCourse course;
  course.add_students({"no-folder", "scripts", "links"});
  write_script(course.repository("scripts") / "hooks/pre-receive", "exit 0");
  write_file(course.repository("scripts") / "hooks/post-receive", "not executable, so never run");
  write_script(course.repository("links") / "hooks/dispatch", "exit 0");
  fs::create_symlink("dispatch", course.repository("links") / "hooks/pre-receive");
  fs::create_symlink("gone", course.repository("links") / "hooks/post-receive");
  const Files before = describe_folder(course.root() / "git");

  EXPECT_EQ(course.output({"install"}), "Installed the hooks in 3 repositories.\n");
  const Files installed = describe_folder(course.root() / "git");
  EXPECT_THAT(course.output({"install"}), HasSubstr("3 needed no change"));
  EXPECT_EQ(describe_folder(course.root() / "git"), installed);
  course.write_settings("hook: {deadline: 7s}");
  EXPECT_EQ(course.output({"install"}), "Installed the hooks in 3 repositories.\n");

  for (int round = 0; round < 2; ++round) {
    course.output({"install", "--undo"});
    EXPECT_EQ(describe_folder(course.root() / "git"), before);
  }
}

TEST(Install, NeverOverwritesAKeptHookAndGoesOnWithOtherRepositories) {
  const TestCourse course;
  course.add_students({"s01"});
  const fs::path hook = course.repository("s01") / "hooks/pre-receive";
  write_script(hook, "echo first");
  course.output({"install"});
  write_script(hook, "echo second");
  course.add_students({"s02"});
  const Files before = describe_folder(course.repository("s01"));

  const ProcessResult again = course.run({"install"});
  EXPECT_EQ(again.exit_code, 2);
  EXPECT_THAT(again.err, HasSubstr("Remove one of the two"));
  EXPECT_EQ(describe_folder(course.repository("s01")), before);
  EXPECT_EQ(state_of(course, "s02"), HookState::Kind::installed);
}

TEST(Install, NamesAWorkTreeWhoseGitFolderLiesElsewhere) {
  const TestCourse course;
  course.add_students({"s01"});
  git(course.root(), {"init", "--quiet", "--separate-git-dir", course.root() / "elsewhere", course.repository("s02")});
  const ProcessResult install = course.run({"install"});
  EXPECT_EQ(install.exit_code, 2);
  EXPECT_THAT(install.err, HasSubstr("hw1-s02.git keeps its Git folder elsewhere"));
  EXPECT_EQ(state_of(course, "s01"), HookState::Kind::installed);
  EXPECT_EQ(state_of(course, "s02"), HookState::Kind::broken);
}

TEST(Install, FetchesTheStarterBeforeThereIsAStore) {
  const TestCourse course;
  course.write_settings(
      fmt::format("hook: {{spool: run/spool}}\nassignments: [{{name: hw1, repos: 'git/hw1-{{student}}.git', starter: "
                  "'file://{}'}}]",
                  course.starter().string()));
  course.enrol({"s01"});
  EXPECT_FALSE(fs::is_empty(course.store() / "mirrors"));
  EXPECT_EQ(fs::status(course.store()).permissions(), fs::perms::owner_all);
}

TEST(Install, FollowsCoreHooksPath) {
  const TestCourse course;
  course.add_students({"s02", "s06"});
  course.add_students({"s06"}, "unrelated");
  const fs::path shared = course.root() / "shared-hooks";
  for (const fs::path& repository :
       {course.repository("s02"), course.repository("s06"), course.repository("s06", "unrelated")}) {
    git(repository, {"config", "core.hooksPath", shared});
  }
  EXPECT_THAT(course.run({"install"}).err, HasSubstr("core.hooksPath"));
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  EXPECT_EQ(hand_in(course, "s06", "s06"), "warned");
  EXPECT_EQ(outcome(run_process(git_command(course.work_tree("s06"),
                                            {"push", "--quiet", course.repository("s06", "unrelated"), "main"}))),
            "quiet");

  Course other = load_course(course.config());
  other.name = "cs102";
  EXPECT_THROW(install_hooks(other, shared_hook_folder(shared), "/bin/true"), std::runtime_error);
  course.output({"install", "--undo"});
  EXPECT_FALSE(fs::exists(shared));
}

TEST(Install, TellsTheStateOfARepository) {
  using Kind = HookState::Kind;
  const TestCourse course;
  course.add_students({"s01"});
  EXPECT_EQ(state_of(course, "s01"), Kind::missing);
  course.output({"install"});
  EXPECT_EQ(state_of(course, "s01"), Kind::installed);
  fs::permissions(course.repository("s01") / "hooks/post-receive", fs::perms::owner_read);
  EXPECT_EQ(state_of(course, "s01"), Kind::broken);
  course.output({"install"});
  EXPECT_EQ(state_of(course, "s01"), Kind::installed);
  course.write_settings("socket: moved.sock");
  EXPECT_EQ(state_of(course, "s01"), Kind::outdated);
  git(course.repository("s01"), {"config", "core.hooksPath", "elsewhere"});
  EXPECT_EQ(state_of(course, "s01"), Kind::missing);
}

}  // namespace
}  // namespace twinprint::test
