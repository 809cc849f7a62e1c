#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

/// The starter code of examples/course.
Files sample_starter();
/// The starter with an answer laid over it. s01 to s05 are honest; s06 is a renamed copy of s02, in calc.c.
Files sample_answer(const std::string& name);

/// A course "cs101" in a temporary folder, for tests that drive the real programs with real git. Its assignment "hw1"
/// has the repositories git/hw1-{student}.git, and the sample starter in git/starters/hw1.git.
class TestCourse {
 public:
  /// See write_settings(). `folder` is the name of the course's own folder.
  explicit TestCourse(const std::string& settings = "", const std::string& folder = "course");

  /// Writes the course file with these top-level lines of YAML. Unless they have those keys, it adds `assignments`
  /// as above, and a `hook` whose deadline no overloaded machine misses.
  void write_settings(const std::string& settings) const;

  const std::filesystem::path& root() const { return m_root; }
  std::filesystem::path config() const { return m_root / "course.yml"; }
  std::filesystem::path store() const { return m_root / "state"; }
  std::filesystem::path socket() const { return store() / "twinprint.sock"; }
  std::filesystem::path spool() const { return store() / "spool"; }
  std::filesystem::path starter() const { return m_root / "git/starters/hw1.git"; }
  std::filesystem::path repository(const std::string& student, const std::string& assignment = "hw1") const;
  std::filesystem::path work_tree(const std::string& student) const { return m_root / "work" / student; }

  /// Makes their empty, bare repositories.
  void add_students(const std::vector<std::string>& students, const std::string& assignment = "hw1") const;
  /// add_students(), and then `twinprint install`.
  void enrol(const std::vector<std::string>& students) const;

  /// `twinprint ARGUMENTS --config FILE`.
  Command command(std::vector<std::string> arguments) const;
  ProcessResult run(std::vector<std::string> arguments) const { return run_process(command(std::move(arguments))); }
  /// The output of run(). Throws if it fails.
  std::string output(std::vector<std::string> arguments) const;

  /// `git push --quiet REPOSITORY ARGUMENTS` in the student's work tree, so `err` holds only what hooks say and errors.
  Command push_command(const std::string& student, const std::vector<std::string>& arguments = {"main"}) const;
  /// Commits the files on the student's current branch and pushes main.
  ProcessResult push(const std::string& student, const Files& files) const;
  /// Commits the files on top of the starter code.
  void update_starter(const Files& files) const;

  /// Waits until a daemon has taken in all that hooks have left for it, such as the news that a push has landed.
  void wait_for_empty_spool() const;

 private:
  TempDir m_temp;
  std::filesystem::path m_root;
};

}  // namespace twinprint::test
