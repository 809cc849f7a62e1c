#include "tests/e2e/course/swept_course.hpp"

#include <gtest/gtest.h>

#include "tests/support/git.hpp"

namespace twinprint::test {

std::string SweptCourse::hand_in(const std::string& student, const Files& files, const std::string& branch,
                                 const std::string& date) const {
  if (!std::filesystem::exists(repository(student))) {
    add_students({student});
  }
  commit_files(work_tree(student), files);
  if (!date.empty()) {
    Command amend = git_command(work_tree(student), {"commit", "--quiet", "--amend", "--no-edit", "--allow-empty"});
    amend.environment["GIT_COMMITTER_DATE"] = date;
    EXPECT_EQ(run_process(amend).exit_code, 0);
  }
  git(work_tree(student), {"push", "--quiet", "--force", repository(student), "HEAD:refs/heads/" + branch});
  return git(work_tree(student), {"rev-parse", "HEAD"});
}

void SweptCourse::make_repository(const std::filesystem::path& path, const Files& files) const {
  const TempDir work;
  commit_files(work.path(), files);
  git(root(), {"clone", "--quiet", "--bare", "--template=", work.path(), path});
}

SweepSummary SweptCourse::sweep_once(const SweepOptions& options) const {
  return sweep(load_course(config()), options).front();
}

std::vector<std::string> new_pairs(const SweepSummary& summary) {
  std::vector<std::string> pairs;
  pairs.reserve(summary.newly_flagged.size());
  for (const FlaggedPair& pair : summary.newly_flagged) {
    pairs.push_back(pair.a + " " + pair.b);
  }
  return pairs;
}

}  // namespace twinprint::test
