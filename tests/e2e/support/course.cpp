#include "tests/e2e/support/course.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/e2e/support/wait.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;

Files laid_over(Files files, const fs::path& folder) {
  for (const fs::directory_entry& entry : fs::directory_iterator(source_path("examples/course") / folder)) {
    files[entry.path().filename()] = read_file(entry.path());
  }
  return files;
}

void make_bare_repository(const fs::path& path) {
  fs::create_directories(path);
  git(path, {"init", "--quiet", "--bare", "--template="});
}

}  // namespace

Files sample_starter() { return laid_over({}, "starter"); }

Files sample_answer(const std::string& name) { return laid_over(sample_starter(), fs::path("answers") / name); }

TestCourse::TestCourse(const std::string& settings, const std::string& folder)
    : m_root(fs::canonical(m_temp.path()) / folder) {
  write_settings(settings);
  make_bare_repository(starter());
  update_starter(sample_starter());
}

void TestCourse::write_settings(const std::string& settings) const {
  const auto unless_given = [&](const std::string& key, const std::string& value) {
    return ("\n" + settings).find("\n" + key + ":") == std::string::npos ? key + ":" + value : "";
  };
  write_file(config(), "course: cs101\nstore: state\n" + settings + "\n" + unless_given("hook", " {deadline: 100s}\n") +
                           unless_given("assignments",
                                        "\n  - name: hw1\n    repos: git/hw1-{student}.git\n"
                                        "    starter: git/starters/hw1.git\n"));
}

fs::path TestCourse::repository(const std::string& student, const std::string& assignment) const {
  return m_root / "git" / (assignment + "-" + student + ".git");
}

void TestCourse::add_students(const std::vector<std::string>& students, const std::string& assignment) const {
  for (const std::string& student : students) {
    make_bare_repository(repository(student, assignment));
  }
}

void TestCourse::enrol(const std::vector<std::string>& students) const {
  add_students(students);
  output({"install"});
}

Command TestCourse::command(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), program_path("twinprint"));
  arguments.insert(arguments.end(), {"--config", config()});
  // It runs git, which must not see the machine's configuration.
  return {.arguments = std::move(arguments), .directory = m_root, .environment = git_command({}, {}).environment};
}

std::string TestCourse::output(std::vector<std::string> arguments) const {
  const ProcessResult result = run(std::move(arguments));
  if (result.exit_code != 0) {
    throw Error("twinprint ended with {}: {}", result.exit_code, result.err);
  }
  return result.out;
}

Command TestCourse::push_command(const std::string& student, const std::vector<std::string>& arguments) const {
  Command push = git_command(work_tree(student), {"push", "--quiet", repository(student)});
  push.arguments.insert(push.arguments.end(), arguments.begin(), arguments.end());
  return push;
}

ProcessResult TestCourse::push(const std::string& student, const Files& files) const {
  commit_files(work_tree(student), files);
  return run_process(push_command(student));
}

void TestCourse::update_starter(const Files& files) const {
  commit_files(m_root / "starter-work", files);
  git(m_root / "starter-work", {"push", "--quiet", starter(), "main"});
}

void TestCourse::wait_for_empty_spool() const {
  const auto is_notice = [](const fs::directory_entry& entry) {
    return std::isdigit(static_cast<unsigned char>(entry.path().filename().string().front())) != 0;
  };
  wait_until("the spool is empty", [&] { return std::ranges::none_of(fs::directory_iterator(spool()), is_notice); });
}

}  // namespace twinprint::test
