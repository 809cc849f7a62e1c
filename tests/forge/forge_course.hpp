#pragma once

#include <string>
#include <vector>

#include "core/store/facts.hpp"
#include "tests/e2e/support/course.hpp"
#include "tests/forge/stand_in.hpp"

namespace twinprint::test {

constexpr const char* k_webhook_secret = "webhook-secret-9b27d0";
constexpr const char* k_owner_id = "77";

/// Answers to the sample assignment.
constexpr const char* k_original = "s02";
constexpr const char* k_copy = "s06";
constexpr const char* k_honest = "s01";

/// sample_answer(), with the student's own file under another path.
Files answer_named(const std::string& answer, const std::string& path);

/// A course whose assignment hw1 is on a stand-in, in repositories named "hw1-STUDENT". On GitHub it is an App.
class ForgeCourse {
 public:
  explicit ForgeCourse(ForgeKind kind);

  const StandIn& forge() const { return m_forge; }
  const TestCourse& local() const { return m_local; }

  /// Writes the course file anew, with these lines added at the top level.
  void configure(const std::string& more = "", const std::string& repos = R"({forge: "hw1-{student}"})",
                 const std::string& starter = "git/starters/hw1.git") const;

  /// Writes it anew with hw1 and hw2 as folders of the same repositories.
  void share_repositories() const;

  /// Commits the files, pushes them by force to main on the forge, and gives the commit.
  std::string push(const std::string& student, const Files& files) const;

  /// The student's pushes that the store holds.
  std::vector<PushRecord> stored(const std::string& student) const;

  /// The last thing that the forge was told of a commit: a check run's conclusion or a status's state, a colon, and
  /// its title. Empty if it was told nothing.
  std::string shown(const std::string& commit) const;
  void wait_until_shown(const std::string& commit, const std::string& text) const;

  /// Has the command lines of every git, curl and jq that `command` starts noted for expect_no_secret_in().
  Command watched(Command command) const;
  /// Fails the test if a credential, plain or as Git sends it, is in the text, on a command line that was noted, or
  /// in any file of the store's folder.
  void expect_no_secret_in(std::string text) const;

 private:
  StandIn m_forge;
  TestCourse m_local;
};

}  // namespace twinprint::test
