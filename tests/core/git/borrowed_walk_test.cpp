#include <gmock/gmock.h>

#include "core/git/repository.hpp"
#include "core/source/gate.hpp"
#include "core/util/file.hpp"
#include "tests/support/git.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint {
namespace {

TEST(BorrowedWalk, SearchesBorrowedFoldersAndMissesNoObjectInThem) {
  const TempDir work;
  const std::string commit = test::commit_files(work.path(), {{"env/bin/absent.c", "1"},
                                                              {"env/conda-meta/history", ""},
                                                              {"main.c", "2"},
                                                              {"vendor/absent/a.c", "3"},
                                                              {"vendor/absent.c", "4"},
                                                              {"vendor/deep/copy.c", "5"}});
  for (const char* path : {":env/bin/absent.c", ":vendor/absent", ":vendor/absent.c"}) {
    const std::string id = test::git(work.path(), {"rev-parse", commit + path});
    ASSERT_TRUE(std::filesystem::remove(work / ".git/objects" / id.substr(0, 2) / id.substr(2)));
  }
  const ReadOptions options;
  Gate gate(options, [](std::string_view path) { return path.ends_with(".c"); });
  EXPECT_TRUE(Repository::open(work.path()).walk(commit, gate));
  const RawTree tree = std::move(gate).finish();
  EXPECT_EQ(test::files_in(tree), (test::Files{{"main.c", "2"}}));
  EXPECT_THAT(tree.borrowed, testing::ElementsAre(RawFile{"vendor/deep/copy.c", "5"}));
  ASSERT_THAT(test::reasons_in(tree.skipped),
              testing::ElementsAre("env/bin: excluded", "env/conda-meta: excluded", "vendor: excluded"));
  EXPECT_THAT(tree.skipped.back().message, testing::HasSubstr("Only part of it was searched"));
}

}  // namespace
}  // namespace twinprint
