#include <map>
#include <optional>

#include <fmt/core.h>
#include <pwd.h>
#include <unistd.h>

#include "hook/installer.hpp"
#include "tests/e2e/push/connection.hpp"
#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;
using Environment = std::map<std::string, std::string>;

void run_or_fail(const Command& command) {
  const ProcessResult result = run_process(command);
  EXPECT_EQ(result.exit_code, 0) << command.arguments[0] << ": " << result.out << result.err;
}

/// The real gitolite, behind an sshd of the test's own.
class Gitolite : public testing::Test {
 protected:
  void SetUp() override {
    write_file(home / ".keep", "");
    for (const std::string name : {"host", "admin", "ann", "bob"}) {
      run_or_fail({.arguments = {"ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", home / name}});
    }
    gitolite({"setup", "-a", "nobody"});
    std::string settings = read_file(home / ".gitolite.rc");
    const std::string opening = "%RC = (\n";
    settings.insert(settings.find(opening) + opening.size(), "LOCAL_CODE => \"$ENV{HOME}/local\",\n");
    write_file(home / ".gitolite.rc", settings);
    write_files(home / ".gitolite", {{"keydir/ann.pub", read_file(home / "ann.pub")},
                                     {"keydir/bob.pub", read_file(home / "bob.pub")},
                                     {"conf/gitolite.conf",
                                      "repo cs101/hw1-ann\n RW+ = ann\n"
                                      "repo cs101/hw1-bob\n - closed = bob\n RW+ = bob\n"}});
    course.output({"install", "--hooks-dir", home / "local/hooks/common"});
    gitolite({"setup"});
    start_sshd();
  }

  void gitolite(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), "gitolite");
    run_or_fail({.arguments = arguments, .directory = home, .environment = {{"HOME", home}, {"USER", user}}});
  }

  void start_sshd() {
    if (::geteuid() == 0) {
      fs::create_directory("/run/sshd");  // Its package leaves this to the service, and root's sshd needs it.
    }
    write_file(home / "sshd_config",
               fmt::format("ListenAddress 127.0.0.1:{1}\nHostKey {0}/host\nPidFile none\nStrictModes no\nUsePAM no\n"
                           "AuthenticationMethods publickey\nAuthorizedKeysFile {0}/.ssh/authorized_keys\n"
                           "PermitUserRC no\nSetEnv HOME={0}\n",
                           home.string(), port));
    write_file(home / "known_hosts", fmt::format("[127.0.0.1]:{} {}", port, read_file(home / "host.pub")));
    sshd.emplace(Command{.arguments = {"/usr/sbin/sshd", "-D", "-e", "-f", home / "sshd_config"}});
    wait_until("sshd listens", [&] { return sshd->err().find("Server listening") != std::string::npos; });
  }

  ProcessResult push(const std::string& student, const std::string& refspec) const {
    Command command = git_command(
        course.work_tree(student),
        {"push", "--quiet", fmt::format("ssh://{}@127.0.0.1:{}/cs101/hw1-{}", user, port, student), refspec});
    command.environment["GIT_SSH_COMMAND"] = fmt::format(
        "ssh -F none -i {0}/{1} -o IdentitiesOnly=yes -o IdentityAgent=none -o BatchMode=yes "
        "-o UserKnownHostsFile={0}/known_hosts -o KexAlgorithms=curve25519-sha256",
        home.string(), student);
    return run_process(command);
  }

  TestCourse course{
      "assignments:\n  - name: hw1\n    repos: home/repositories/cs101/hw1-{student}.git\n"
      "    starter: git/starters/hw1.git"};
  fs::path home = course.root() / "home";
  std::string user = ::getpwuid(::geteuid())->pw_name;
  std::uint16_t port = free_port();
  std::optional<Process> sshd;
};

TEST_F(Gitolite, ChecksPushesOverSshAndKnowsThePusher) {
  const Daemon daemon(course);
  commit_files(course.work_tree("ann"), sample_answer("s02"));
  commit_files(course.work_tree("bob"), sample_answer("s06"));
  EXPECT_EQ(outcome(push("ann", "main")), "quiet") << sshd->err();
  EXPECT_THAT(push("bob", "main:closed").err, HasSubstr("DENIED"));
  EXPECT_EQ(outcome(push("bob", "main")), "warned");

  EXPECT_THAT(history(course, "bob"), ElementsAre("closed pending", "main landed"));
  EXPECT_EQ(stored_pushes(course, "bob").at(1).pusher, "bob");
  EXPECT_THAT(flagged_pairs(course), ElementsAre("ann,bob"));
  EXPECT_EQ(hook_state(load_course(course.config()), home / "repositories/cs101/hw1-ann.git",
                       fs::canonical(program_path("twinprint-hook")))
                .kind,
            HookState::Kind::installed);
  EXPECT_THAT(course.output({"install"}), HasSubstr("2 needed no change"));
}

// GitLab and Gitea cannot run here. A script stands in for their running of each file in a hook's ".d" folder.

void write_dispatchers(const fs::path& repository, const fs::path& folder) {
  for (const std::string hook : {"pre-receive", "post-receive"}) {
    write_script(repository / "hooks" / hook,
                 fmt::format("input=$(cat)\nfor step in {}/{}.d/*; do echo \"$input\" | \"$step\" || exit 1; done",
                             folder.string(), hook));
  }
}

ProcessResult push_with(const TestCourse& course, const std::string& student, const std::string& answer,
                        const fs::path& repository, Environment environment) {
  commit_files(course.work_tree(student), sample_answer(answer));
  Command command = git_command(course.work_tree(student), {"push", "--quiet", repository, "main"});
  command.environment.merge(environment);
  return run_process(command);
}

TEST(GitLab, NamesRepositoriesByTheirProjectPaths) {
  const TestCourse course(
      "policy: reject\nreject_threshold: 0\nforge: {kind: gitlab, url: \"http://127.0.0.1:1\", owner: cs101, statuses: "
      "false}\n"
      "assignments:\n  - name: hw1\n    repos: {forge: \"hw1-{student}\"}\n    starter: git/starters/hw1.git");
  const fs::path custom_hooks = course.root() / "custom_hooks";
  course.output({"install", "--gitlab-hooks-dir", custom_hooks});
  const Daemon daemon(course);
  const auto push = [&](const std::string& student, const std::string& project, const std::string& kind) {
    const std::string hashed = ContentId::of(project + kind).hex();
    course.add_students({student}, hashed);
    write_dispatchers(course.repository(student, hashed), custom_hooks);
    return push_with(course, student, student == "ann" ? "s02" : "s06", course.repository(student, hashed),
                     {{"GL_PROJECT_PATH", project},
                      {"GL_REPOSITORY", kind + "-7"},
                      {"GL_USERNAME", student + ".user"},
                      {"GL_PROTOCOL", "web"}});
  };
  EXPECT_EQ(outcome(push("ann", "cs101/hw1-ann", "project")), "quiet");
  EXPECT_EQ(outcome(push("bob", "elsewhere/hw1-bob", "project")), "quiet");
  EXPECT_EQ(outcome(push("bob", "cs101/hw1-bob", "wiki")), "quiet");
  EXPECT_THAT(push("bob", "cs101/hw1-bob", "project").err, HasSubstr("GL-HOOK-ERR: twinprint: Not accepted"));

  EXPECT_THAT(history(course, "bob"), ElementsAre("main refused"));
  const PushRecord first = stored_pushes(course, "ann").at(0);
  EXPECT_EQ(first.pusher, "ann.user");
  EXPECT_EQ(first.repository, "cs101/hw1-ann");
  course.output({"install", "--undo", "--gitlab-hooks-dir", custom_hooks});
  EXPECT_TRUE(fs::is_empty(custom_hooks));
}

TEST(Gitea, KeepsItsDispatcherAndNamesThePusher) {
  const TestCourse course;
  course.add_students({"ann"});
  const fs::path hooks = course.repository("ann") / "hooks";
  write_dispatchers(course.repository("ann"), hooks);
  write_script(hooks / "pre-receive.d/gitea", "cat > /dev/null");
  const std::string dispatcher = read_file(hooks / "pre-receive");
  course.output({"install"});
  EXPECT_EQ(read_file(hooks / "pre-receive"), dispatcher);

  const Daemon daemon(course);
  EXPECT_EQ(outcome(push_with(
                course, "ann", "s01", course.repository("ann"),
                {{"GITEA_PUSHER_NAME", "Ann"}, {"GITEA_REPO_USER_NAME", "git"}, {"GITEA_REPO_NAME", "hw1-ann"}})),
            "quiet");
  EXPECT_THAT(history(course, "ann"), ElementsAre("main landed"));
  EXPECT_EQ(stored_pushes(course, "ann").at(0).pusher, "Ann");
}

TEST(OtherUser, RootLeavesNothingInTheirStore) {
  if (::geteuid() != 0) {
    GTEST_SKIP() << "only root can act as two users";
  }
  const TestCourse course;
  course.add_students({"s01"});
  fs::create_directory(course.store());
  run_or_fail({.arguments = {"chown", "-R", "nobody", course.store(), course.repository("s01")}});
  for (const std::vector<std::string>& arguments :
       std::vector<std::vector<std::string>>{{"sweep"}, {"serve"}, {"review", "allow", "s01", "s02"}}) {
    EXPECT_THAT(course.run(arguments).err, HasSubstr("sudo -u nobody")) << arguments.front();
  }
  const ProcessResult install = course.run({"install"});
  EXPECT_EQ(install.exit_code, 0);
  EXPECT_EQ(install.err, "");
  EXPECT_TRUE(fs::is_empty(course.store()));
}

TEST(OtherUser, ADaemonThatCannotReadTheRepositoriesIsSentTheObjects) {
  if (::geteuid() != 0) {
    GTEST_SKIP() << "only root can act as two users";
  }
  const TestCourse course(
      "socket: run/twinprint.sock\nhook: {deadline: 100s, spool: run/spool}\nserver: {socket_group: nogroup}");
  const auto as = [&](const std::string& user, Command command) {
    command.arguments.insert(command.arguments.begin(),
                             {"setpriv", "--reuid", user, "--regid", "nogroup", "--clear-groups"});
    command.environment["HOME"] = course.root();
    return command;
  };
  course.add_students({"s02", "s06"});
  for (const std::string program : {"twinprint", "twinprint-hook"}) {
    fs::copy(program_path(program), course.root());  // The build may lie where other users cannot go.
  }
  Command serve = course.command({"serve"});
  Command install = course.command({"install"});
  serve.arguments[0] = install.arguments[0] = course.root() / "twinprint";
  run_or_fail(install);
  run_or_fail({.arguments = {"chmod", "-R", "a+rX", course.root().parent_path()}});
  run_or_fail({.arguments = {"chown", "nobody", course.root()}});
  for (const std::string student : {"s02", "s06"}) {
    commit_files(course.work_tree(student), sample_answer(student));
    run_or_fail({.arguments = {"chown", "-R", "daemon", course.work_tree(student), course.repository(student)}});
    fs::permissions(course.repository(student), fs::perms::owner_all);
  }
  fs::permissions(course.root() / "work", fs::perms::others_exec, fs::perm_options::add);

  {
    const Daemon killed(as("nobody", serve));
  }
  EXPECT_EQ(outcome(run_process(as("daemon", course.push_command("s02")))), "later");
  const Daemon daemon(as("nobody", serve));
  EXPECT_EQ(outcome(run_process(as("daemon", course.push_command("s06")))), "warned");
  wait_until("both have landed", [&] { return store_of(course).pushes().tips().size() == 2; });
}

}  // namespace
}  // namespace twinprint::test
