#include "core/intake/stamp.hpp"

#include <gtest/gtest.h>

#include "core/util/file.hpp"
#include "tests/support/git.hpp"

namespace twinprint::test {
namespace {

TEST(Stamp, FollowsTheRefsWhereverTheGitFolderLies) {
  const TempDir folder;
  commit_files(folder / "plain", {{"a.c", "int a;"}});
  git(folder.path(), {"clone", "--bare", "plain", "bare.git"});
  git(folder.path(), {"clone", "--separate-git-dir", "elsewhere", "plain", "apart"});
  git(folder / "plain", {"worktree", "add", "../linked"});
  for (const std::string name : {"plain", "bare.git", "apart", "linked"}) {
    const std::string refs = refs_stamp(folder / name);
    const std::string content = content_stamp(folder / name);
    EXPECT_EQ(refs_stamp(folder / name), refs) << name;
    git(folder / name, {"branch", "from-" + name});
    EXPECT_NE(refs_stamp(folder / name), refs) << name;
    EXPECT_NE(content_stamp(folder / name), content) << name;
  }
  EXPECT_EQ(refs_stamp(folder / "absent"), "");
  EXPECT_EQ(content_stamp(folder / "absent"), "");
}

}  // namespace
}  // namespace twinprint::test
