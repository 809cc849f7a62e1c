#include "tests/support/git.hpp"

#include "core/util/error.hpp"

namespace twinprint::test {

Command git_command(const std::filesystem::path& directory, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"git", "-c", "init.defaultBranch=main", "-c", "user.name=Student", "-c",
                                       "user.email=student@example.org", "-c", "core.fsync=none"});
  return {.arguments = std::move(arguments),
          .directory = directory,
          .environment = {{"GIT_CONFIG_GLOBAL", "/dev/null"}, {"GIT_CONFIG_NOSYSTEM", "1"}, {"LC_ALL", "C"}}};
}

std::string git_with_input(const std::filesystem::path& directory, std::vector<std::string> arguments,
                           std::string input) {
  Command command = git_command(directory, std::move(arguments));
  command.input = std::move(input);
  ProcessResult result = run_process(command);
  if (result.exit_code != 0) {
    throw Error("git failed in {}: {}", directory.string(), result.err);
  }
  return std::move(result.out);
}

std::string git(const std::filesystem::path& directory, std::vector<std::string> arguments) {
  std::string output = git_with_input(directory, std::move(arguments), "");
  if (output.ends_with('\n')) {
    output.pop_back();
  }
  return output;
}

std::string commit_files(const std::filesystem::path& work_tree, const Files& files) {
  if (!std::filesystem::exists(work_tree / ".git")) {
    std::filesystem::create_directories(work_tree);
    git(work_tree, {"init", "--quiet"});
  }
  write_files(work_tree, files);
  git(work_tree, {"add", "--all", "--force"});
  git(work_tree, {"commit", "--quiet", "--allow-empty", "--message", "Work"});
  return git(work_tree, {"rev-parse", "HEAD"});
}

}  // namespace twinprint::test
