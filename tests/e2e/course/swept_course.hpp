#pragma once

#include <string>
#include <vector>

#include "ci/sweep/sweep.hpp"
#include "core/store/store.hpp"
#include "tests/e2e/support/course.hpp"

namespace twinprint::test {

/// A course whose repositories have no hooks, swept within the test's process.
class SweptCourse : public TestCourse {
 public:
  using TestCourse::TestCourse;

  /// Commits the files in the student's work tree, at `date` if one is given, and force-pushes them to the branch.
  /// Makes the repository if need be. Returns the commit.
  std::string hand_in(const std::string& student, const Files& files, const std::string& branch = "main",
                      const std::string& date = "") const;
  /// Makes a repository that holds one commit of these files.
  void make_repository(const std::filesystem::path& path, const Files& files) const;

  /// Sweeps, and returns the first assignment's summary.
  SweepSummary sweep_once(const SweepOptions& options = {}) const;

  Store open_store() const { return Store(store() / "hw1.sqlite", Store::Opening::existing); }
  std::vector<PushRecord> pushes_of(const std::string& student) const { return open_store().pushes().of(student); }
};

/// "a b" for each.
std::vector<std::string> new_pairs(const SweepSummary& summary);

}  // namespace twinprint::test
