#include "core/intake/read.hpp"

#include <gmock/gmock.h>

#include "core/intake/entries.hpp"
#include "core/util/file.hpp"
#include "tests/support/git.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint {
namespace {

using test::commit_files;
using test::Files;
using test::files_in;
using test::git;
using test::pack;
using testing::Contains;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;
using testing::Pair;

class ReadPath : public testing::Test {
 protected:
  /// The files of each version. The last one's other parts are kept.
  std::vector<Files> versions_of(const std::filesystem::path& path, History history = History::head) {
    std::vector<Files> versions;
    read_path(path, options, history, [&](RawTree tree, Origin origin) {
      versions.push_back(files_in(tree));
      skipped = std::move(tree.skipped);
      last_origin = std::move(origin);
    });
    return versions;
  }

  static std::map<std::string, Files> contents_of(const Listing& listing) {
    std::map<std::string, Files> contents;
    for (const Entry& entry : listing.entries) {
      entry.read([&](const RawTree& tree, const Origin& /*origin*/) { contents[entry.name] = files_in(tree); });
    }
    return contents;
  }

  TempDir root;
  std::filesystem::path work = root / "work";
  ReadOptions options;
  const Files one{{"a.c", "int a;\n"}};
  std::vector<Skipped> skipped;
  Origin last_origin;
};

TEST_F(ReadPath, ReadsEveryKindOfSubmissionAlike) {
  test::write_files(root.path(), {{"folder/a.c", one.at("a.c")}, {"a.zip", pack(one)}, {"a.jar", pack(one)}});
  const std::string commit = commit_files(work, one);
  for (const char* name : {"folder", "folder/a.c", "a.zip", "a.jar", "work"}) {
    EXPECT_THAT(versions_of(root / name), ElementsAre(one)) << name;
  }
  EXPECT_EQ(last_origin.commit, commit);
  EXPECT_EQ(last_origin.ref, "refs/heads/main");
  EXPECT_TRUE(last_origin.claimed);
  EXPECT_FALSE(last_origin.received);
  EXPECT_THROW(versions_of(root / "absent"), Error);
}

TEST_F(ReadPath, TakesUncommittedSourceAsALaterVersion) {
  commit_files(work, one);
  test::write_files(work, {{"a.c", "int a;\r\n"},
                           {"notes.md", "Later"},
                           {"program", std::string(99, '\1')},
                           {"build/made.c", "int made;"}});
  EXPECT_THAT(versions_of(work), ElementsAre(one));
  test::write_files(work, {{".gitignore", "*"}, {"b.c", "int b;"}});
  EXPECT_THAT(versions_of(work), ElementsAre(one, Contains(Pair("b.c", "int b;"))));
  EXPECT_EQ(last_origin, Origin());
}

TEST_F(ReadPath, NoticesAnUncommittedFileThatIsPastALimit) {
  commit_files(work, one);
  test::write_file(work / "padded.c", std::string(101, ' '));
  options.limits.file_bytes = 100;
  versions_of(work);
  EXPECT_THAT(test::reasons_in(skipped), Contains("padded.c: over_limit"));
}

TEST_F(ReadPath, LeavesACheckedOutSubmoduleUnscanned) {
  commit_files(work / "module", {{"m.c", "int m;"}});
  commit_files(work, one);
  EXPECT_THAT(versions_of(work), ElementsAre(one));
  EXPECT_THAT(test::reasons_in(skipped), ElementsAre("module: not_held"));
}

TEST_F(ReadPath, FallsBackOnTheWorkTree) {
  git(root.path(), {"init", "--quiet", "--object-format=sha256", "work"});
  commit_files(work, one);
  EXPECT_THAT(versions_of(work), ElementsAre(one));
  EXPECT_THAT(skipped, Contains(Field(&Skipped::message, HasSubstr("SHA-256"))));

  git(root.path(), {"init", "--quiet", "fresh"});
  test::write_files(root / "fresh", one);
  EXPECT_THAT(versions_of(root / "fresh"), ElementsAre(one));
}

TEST_F(ReadPath, NamesAnEmptyRepository) {
  git(root.path(), {"init", "--quiet", "--bare", "empty.git"});
  EXPECT_THAT(versions_of(root / "empty.git"), ElementsAre(Files()));
  EXPECT_THAT(skipped.at(0).message, HasSubstr("no commits"));
}

TEST_F(ReadPath, ReadsEveryVersionOfAStarter) {
  commit_files(work, {{"a.c", "1"}});
  git(work, {"switch", "--quiet", "--create", "variant"});
  commit_files(work, {{"a.c", "2"}});
  git(work, {"switch", "--quiet", "main"});
  commit_files(work, {{"a.c", "3"}});
  options.only = {"other.c"};
  EXPECT_THAT(versions_of(work, History::all),
              ElementsAre(Files{{"a.c", "1"}}, Files{{"a.c", "2"}}, Files{{"a.c", "3"}}));
}

TEST_F(ReadPath, ListsAPlatformsZipOfZips) {
  test::write_file(root / "class.zip", pack({{"Task 1/s1.zip", pack(one)},
                                             {"Task 1/s2_assignsubmission_file_/work.zip", pack(one)},
                                             {"Task 1/s3.c", "int s;"},
                                             {"Task 1/s4.zip", "damaged"},
                                             {"Task 1/.DS_Store", "x"},
                                             {"Task 1/Desktop.ini", "x"},
                                             {"__MACOSX/Task 1/._s3.c", "x"}}));
  EXPECT_THAT(
      contents_of(list_submissions(root / "class.zip", options)),
      ElementsAre(Pair("s1.zip", one), Pair("s2_assignsubmission_file_", Files{{"work.zip/a.c", one.at("a.c")}}),
                  Pair("s3.c", Files{{"s3.c", "int s;"}}), Pair("s4.zip", Files())));
}

TEST_F(ReadPath, GivesEachSubmissionInAZipItsOwnLimits) {
  test::write_file(root / "class.zip", pack({{"s1/a.c", "1"}, {"s1/b.c", "2"}, {"s2/a.c", "3"}}));
  options.limits.submission_files = 1;
  EXPECT_THAT(contents_of(list_submissions(root / "class.zip", options)),
              ElementsAre(Pair("s1", Files{{"a.c", "1"}}), Pair("s2", Files{{"a.c", "3"}})));
}

TEST_F(ReadPath, KnowsWhomAnEntrysNameStandsFor) {
  const Files term{{"ann.lee/a.c", "1"}, {"bo.TAR.GZ", pack(one, ".tar.gz")}, {"cy.git/a.c", "2"}, {"di.ng.py", "3"}};
  test::write_files(root / "term", term);
  test::write_file(root / "term.zip", pack(term));
  const auto by = [](const char* person) { return Field(&Entry::person, person); };
  for (const char* name : {"term", "term.zip"}) {
    EXPECT_THAT(list_archive(root / name, options).entries,
                ElementsAre(by("ann.lee"), by("bo"), by("cy"), by("di.ng")));
  }
  EXPECT_THAT(list_archive(root / "term/di.ng.py", options).entries, ElementsAre(by("")));
}

TEST_F(ReadPath, TellsAPastTermFromOneSolution) {
  const Files project{{"README.md", "Mine"}, {"src/a.c", "1"}, {"test/b.c", "2"}};
  test::write_files(root / "project", project);
  test::write_files(root.path(), {{"term/s1/a.c", "1"}, {"term/s2.c", "2"}, {"project.zip", pack(project)}});
  commit_files(work, {{"a.c", "1"}, {"b.c", "2"}});
  const auto named = [](const char* name) { return Field(&Entry::name, name); };
  EXPECT_THAT(list_archive(root / "term", options).entries, ElementsAre(named("s1"), named("s2.c")));
  EXPECT_THAT(list_archive(root / "term/s2.c", options).entries, ElementsAre(named("s2.c")));
  EXPECT_THAT(list_archive(root / "project/", options).entries, ElementsAre(named("project")));
  EXPECT_THAT(list_archive(root / "project.zip", options).entries, ElementsAre(named("project.zip")));
  EXPECT_THAT(list_archive(work, options).entries, ElementsAre(named("work")));
}

}  // namespace
}  // namespace twinprint
