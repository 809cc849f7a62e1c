#include "core/git/repository.hpp"

#include <gmock/gmock.h>
#include <unistd.h>

#include "core/source/gate.hpp"
#include "core/util/file.hpp"
#include "tests/support/git_plumbing.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint {
namespace {

using test::commit_files;
using test::Files;
using test::files_in;
using test::git;
using test::reasons_in;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

RawTree tree_of(const Repository& repository, const std::string& commit) {
  const ReadOptions options;
  Gate gate(options, [](std::string_view path) { return path.ends_with(".c"); });
  const bool complete = repository.walk(commit, gate);
  RawTree tree = std::move(gate).finish();
  tree.lacks_objects = !complete;
  return tree;
}

class GitRepository : public testing::Test {
 protected:
  /// What a client sends, by the commands that Repository::from_sent_objects() names.
  static std::string sent(const std::filesystem::path& from, const std::string& id,
                          const std::string& filter = "--no-filter") {
    const std::string ids =
        git(from, {"--no-replace-objects", "rev-list", "--objects", "--no-object-names", "--no-walk", filter, id});
    return test::git_with_input(from, {"--no-replace-objects", "cat-file", "--batch"}, ids + "\n");
  }

  TempDir root;
  std::filesystem::path work = root / "with:colon";
  Files files{{"main.c", "int main;\n"}, {"lib/deep/list.c", "int list;\n"}};
  std::string first = commit_files(work, files);
};

TEST_F(GitRepository, ReadsWorkTreesBareClonesAndLinkedWorkTrees) {
  git(root.path(), {"clone", "--quiet", "--bare", work, "bare.git"});
  git(root / "bare.git", {"gc", "--quiet"});
  git(work, {"worktree", "add", "--quiet", root / "linked"});
  for (const std::filesystem::path& path : {work, work / ".git", root / "bare.git", root / "linked"}) {
    const Repository repository = Repository::open(path);
    EXPECT_EQ(repository.head().value().id, first) << path;
    EXPECT_EQ(files_in(tree_of(repository, first)), files) << path;
  }
}

TEST_F(GitRepository, DoesNotLookInFoldersAbove) {
  EXPECT_FALSE(Repository::exists_at(work / "lib"));
  EXPECT_THAT([&] { Repository::open(work / "lib"); }, ThrowsMessage<Error>(HasSubstr("not a Git repository")));
}

TEST_F(GitRepository, ReadsAnotherOwnersRepository) {
  if (::geteuid() != 0) {
    GTEST_SKIP() << "only root can give a repository away";
  }
  ASSERT_EQ(run_process({.arguments = {"chown", "-R", "65534", work}}).exit_code, 0);
  EXPECT_EQ(Repository::open(work).head().value().id, first);
}

TEST_F(GitRepository, ReadsWhateverExtensionsTheConfigDeclares) {
  const std::string config = "[core]\nrepositoryformatversion = 1\n[extensions]\n";
  test::write_file(work / ".git/config",
                   config + "worktreeConfig = true\nobjectFormat = sha1\npartialClone = origin\n");
  EXPECT_THAT(Repository::open(work).refs(), ElementsAre(GitRef{"refs/heads/main", first}));

  test::write_file(work / ".git/config", config + "\trefStorage = reftable\n");
  const Repository repository = Repository::open(work);
  EXPECT_EQ(files_in(tree_of(repository, first)), files);
  EXPECT_THAT([&] { repository.refs(); }, ThrowsMessage<Error>(HasSubstr("reftable")));
}

TEST_F(GitRepository, ReadsObjectsInQuarantine) {
  git(root.path(), {"init", "--quiet", "--bare", "server.git"});
  EXPECT_FALSE(Repository::open(root / "server.git").contains(first));
  const std::vector quarantine{work / ".git/./objects"};
  EXPECT_EQ(files_in(tree_of(Repository::open(root / "server.git", quarantine), first)), files);
  const std::vector gone{root / "gone"};
  EXPECT_THAT([&] { Repository::open(root / "server.git", gone); }, ThrowsMessage<Error>(HasSubstr("gone")));
}

TEST_F(GitRepository, PeelsTagsButNotBlobsOrTrees) {
  git(work, {"tag", "--annotate", "--message", "One", "inner"});
  git(work, {"tag", "--annotate", "--message", "Two", "outer", "inner"});
  const Repository repository = Repository::open(work);
  EXPECT_EQ(repository.peel_to_commit(git(work, {"rev-parse", "outer"})), first);
  EXPECT_EQ(repository.peel_to_commit(git(work, {"rev-parse", "HEAD:main.c"})), std::nullopt);
  EXPECT_EQ(repository.peel_to_commit(git(work, {"rev-parse", "HEAD:lib"})), std::nullopt);
  EXPECT_THROW(repository.peel_to_commit(first + std::string(24, '0')), Error);
}

TEST_F(GitRepository, FindsTheBranchWhenHeadNamesNone) {
  git(work, {"branch", "earlier"});
  git(work, {"symbolic-ref", "HEAD", "refs/heads/master"});
  EXPECT_EQ(Repository::open(work).head(), (GitRef{"refs/heads/main", first}));
  git(work, {"update-ref", "--no-deref", "HEAD", first});
  EXPECT_EQ(Repository::open(work).head(), (GitRef{"HEAD", first}));
  git(root.path(), {"init", "--quiet", "--bare", "empty.git"});
  EXPECT_EQ(Repository::open(root / "empty.git").head(), std::nullopt);
}

TEST_F(GitRepository, GivesTheClaimedDateIfItMakesSense) {
  const auto dated = [&](const std::string& date) {
    const std::string commit = fmt::format("tree {}\nauthor A <a> 1 +0000\ncommitter C <c> {}\n\nWork\n",
                                           git(work, {"rev-parse", "HEAD^{tree}"}), date);
    const std::string id =
        test::git_with_input(work, {"hash-object", "-w", "-t", "commit", "--literally", "--stdin"}, commit);
    return Repository::open(work).claimed_date(id.substr(0, first.size()));
  };
  EXPECT_EQ(format_time(dated("1000000000 +0200").value()), "2001-09-09T01:46:40Z");
  EXPECT_EQ(dated("9223372036854775807 +0000"), std::nullopt);
  EXPECT_EQ(dated("yesterday"), std::nullopt);
}

TEST_F(GitRepository, KnowsAncestryAndHistoryEvenWhenShallow) {
  const std::string second = commit_files(work, {{"b.c", "2"}});
  const std::string third = commit_files(work, {{"c.c", "3"}});
  const Repository repository = Repository::open(work);
  EXPECT_TRUE(repository.is_ancestor(first, third));
  EXPECT_TRUE(repository.is_ancestor(third, third));
  EXPECT_FALSE(repository.is_ancestor(third, first));
  EXPECT_THAT(repository.history(std::vector{third, second}), ElementsAre(first, second, third));

  git(root.path(), {"clone", "--quiet", "--depth", "2", "file://" + work.string(), "shallow"});
  EXPECT_THAT(Repository::open(root / "shallow").history(std::vector{third}), ElementsAre(second, third));
}

TEST_F(GitRepository, IsNotSteeredByAnythingInsideIt) {
  const std::string commit = commit_files(work, {{".gitattributes", "* -diff export-ignore\n"}, {".gitignore", "*\n"}});
  git(work, {"replace", git(work, {"rev-parse", "HEAD:main.c"}), git(work, {"rev-parse", "HEAD:.gitignore"})});
  EXPECT_EQ(files_in(tree_of(Repository::open(work), commit)), files);
  EXPECT_EQ(files_in(tree_of(Repository::from_sent_objects(sent(work, commit)), commit)), files);
}

TEST_F(GitRepository, ListsLinksAndSubmodulesAndOpensArchives) {
  std::filesystem::create_symlink("main.c", work / "link.c");
  commit_files(work, {{"more.zip", test::pack({{"z.c", "int z;"}})}});
  git(work, {"update-index", "--add", "--cacheinfo", "160000," + std::string(first.size(), '1') + ",module"});
  git(work, {"commit", "--quiet", "--message", "Module"});
  const RawTree tree = tree_of(Repository::open(work), git(work, {"rev-parse", "HEAD"}));
  EXPECT_EQ(files_in(tree).at("more.zip/z.c"), "int z;");
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("link.c: not_held", "module: not_held"));
  EXPECT_FALSE(tree.lacks_objects);
}

TEST_F(GitRepository, StillReadsDeepFilesBesideAMillionPaths) {
  commit_files(work, {{"z/1/2/3/4/5/6/7/deep.c", "int deep;"}});
  const std::string commit = test::commit_million_paths(work);
  const RawTree tree = tree_of(Repository::open(work), commit);
  EXPECT_TRUE(files_in(tree).contains("z/1/2/3/4/5/6/7/deep.c"));
  EXPECT_THAT(tree.skipped.at(0).message, HasSubstr("tree_entries"));
}

TEST_F(GitRepository, StopsRereadingALargeMalformedTree) {
  const std::string junk(4U << 20U, '0');
  const std::string malformed =
      test::git_with_input(work, {"hash-object", "-w", "-t", "tree", "--literally", "--stdin"}, junk);
  std::string listing = git(work, {"ls-tree", "HEAD"}) + "\n";
  for (int number = 0; number < 100; ++number) {
    listing += fmt::format("040000 tree {}\tx{}\n", malformed.substr(0, first.size()), number);
  }
  const std::string top = test::git_with_input(work, {"mktree"}, listing).substr(0, first.size());
  const RawTree tree = tree_of(Repository::open(work), git(work, {"commit-tree", top, "-m", "Odd"}));
  EXPECT_EQ(files_in(tree), files);
  EXPECT_THAT(reasons_in(tree.skipped), testing::IsSupersetOf({": over_limit", "x0: unreadable"}));
  EXPECT_LT(tree.skipped.size(), 10);
}

TEST_F(GitRepository, ReadsSha256OnlyFromSentObjects) {
  git(root.path(), {"init", "--quiet", "--object-format=sha256", "new"});
  const std::string commit = commit_files(root / "new", files);
  EXPECT_THAT([&] { Repository::open(root / "new"); }, ThrowsMessage<Error>(HasSubstr("SHA-256")));
  const Repository repository = Repository::from_sent_objects(sent(root / "new", commit));
  EXPECT_EQ(repository.peel_to_commit(commit), commit);
  EXPECT_EQ(files_in(tree_of(repository, commit)), files);
  EXPECT_EQ(repository.head(), std::nullopt);
}

TEST_F(GitRepository, SaysWhichBlobsWereNotSent) {
  const std::string commit = commit_files(work, {{"big.c", std::string(500, 'x')}, {"big.png", std::string(600, 'x')}});
  const RawTree tree = tree_of(Repository::from_sent_objects(sent(work, commit, "--filter=blob:limit=100")), commit);
  EXPECT_EQ(files_in(tree), files);
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("big.c: unreadable", "big.png: not_source"));
  EXPECT_TRUE(tree.lacks_objects);
}

TEST_F(GitRepository, RefusesSentObjectsThatAreChangedOrCutShort) {
  const std::string stream = sent(work, first);
  std::string changed = stream;
  changed.replace(changed.find("int main"), 3, "INT");
  EXPECT_THAT([&] { Repository::from_sent_objects(changed); }, ThrowsMessage<Error>(HasSubstr("does not match")));
  for (const std::string& bad :
       {stream.substr(0, stream.size() - 1), stream + "x", first + " blob 18446744073709551615\n", first + " blob\n",
        first + "\n", first + " note 0\n\n"}) {
    EXPECT_THROW(Repository::from_sent_objects(bad), Error);
  }
  EXPECT_FALSE(Repository::from_sent_objects(first + " missing\n").contains(first));
}

}  // namespace
}  // namespace twinprint
