#include <algorithm>

#include <rapidcheck/gtest.h>

#include "tests/core/source/containers.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Key;
using testing::Not;
using testing::SizeIs;

std::vector<std::string> searched_in(const RawTree& tree) {
  std::vector<std::string> paths(tree.borrowed.size());
  std::ranges::transform(tree.borrowed, paths.begin(), &RawFile::path);
  return paths;
}

std::vector<std::string> listed_as_borrowed(const RawTree& tree) {
  std::vector<std::string> paths;
  for (const Skipped& item : tree.skipped) {
    if (item.borrowed) {
      paths.push_back(item.path);
    }
  }
  return paths;
}

/// A virtual environment made in the project's own folder, and other things that markers claim.
Files marked_project() {
  return {{"bin/tool.py", "1"},
          {"bin/logo.png", ""},
          {"bin/made.py", "# @generated\n"},
          {"bin/node_modules/a.js", "2"},
          {"libs/zip/COPYING", ""},
          {"libs/zip/LICENSE", ""},
          {"libs/zip/src/zip.c", "3"},
          {"libs/own/list.c", "4"},
          {"main.py", "5"},
          {"pyvenv.cfg", ""},
          {"scripts/run.py", "6"},
          {"src/api/go.mod", ""},
          {"src/api/vendor/x/x.go", "7"}};
}

class BorrowedInAnyContainer : public AnyContainer {};

INSTANTIATE_TEST_SUITE_P(Gate, BorrowedInAnyContainer, testing::Values("folder", ".zip", ".tar.gz"));

TEST_P(BorrowedInAnyContainer, MarkersClaimOnlyWhatTheirToolsWrite) {
  const RawTree tree = read(marked_project());
  EXPECT_THAT(files_in(tree), ElementsAre(Key("libs/own/list.c"), Key("main.py"), Key("pyvenv.cfg"),
                                          Key("scripts/run.py"), Key("src/api/go.mod")));
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("bin: excluded", "libs/zip: excluded", "src/api/vendor: excluded"));
  EXPECT_EQ(tree.skipped.at(0).message,
            "left out by default (a virtual environment), going by the file pyvenv.cfg. An include pattern brings it "
            "back.");
  EXPECT_THAT(searched_in(tree), ElementsAre("bin/made.py", "bin/node_modules/a.js", "bin/tool.py",
                                             "libs/zip/src/zip.c", "src/api/vendor/x/x.go"));
  EXPECT_THAT(listed_as_borrowed(read(marked_project(), {.include = {"bin", "libs/zip", "vendor"}})), IsEmpty());
}

TEST_P(BorrowedInAnyContainer, AMarkerNeverClaimsTheWholeSubmission) {
  EXPECT_THAT(read({{"CACHEDIR.TAG", ""}, {"a.c", "1"}}).skipped, IsEmpty());
}

TEST_P(BorrowedInAnyContainer, ReadsPackagesWithTheNamesOfToolsFolders) {
  const Files files{{"app/java/shop/vendor/Stock.java", "1"},
                    {"kotlin/build/Plan.kt", "2"},
                    {"lib/model/License.java", "3"},
                    {"src/third_party/target/a.c", "4"}};
  EXPECT_EQ(files_in(read(files)), files);
}

TEST_P(BorrowedInAnyContainer, SearchesNeitherClutterNorWhatTheUserLeavesOut) {
  const RawTree tree = read({{".idea/a.c", "x"},
                             {"a.min.js", "x"},
                             {"b.tab.c", "1"},
                             {"old/vendor/a.c", "x"},
                             {"vendor/.git/a.c", "x"},
                             {"vendor/a.c", "2"},
                             {"vendor/a.py", "x"},
                             {"vendor/old/a.c", "x"}},
                            {.exclude = {"old"}, .only = {"*.c"}});
  EXPECT_THAT(searched_in(tree), ElementsAre("b.tab.c", "vendor/a.c"));
  EXPECT_THAT(listed_as_borrowed(tree), ElementsAre("a.min.js", "b.tab.c", "vendor"));
  EXPECT_THAT(tree.skipped, SizeIs(5));
}

TEST_P(BorrowedInAnyContainer, SaysWhatWasTooMuchToSearch) {
  const std::string large(70'000, '\n');
  Files files{{"dist/large.js", large}, {"large.min.js", large}, {"vendor/copy.c", "1"}, {"z.c", "2"}};
  for (int number = 0; number < 400; ++number) {
    files[fmt::format("node_modules/{}.js", number)] = "x";
  }
  const RawTree tree = read(files, {.limits = {.submission_bytes = 1, .submission_files = 1, .tree_entries = 5}});
  EXPECT_THAT(files_in(tree), ElementsAre(Key("z.c")));
  EXPECT_THAT(tree.borrowed, SizeIs(51));
  EXPECT_EQ(tree.borrowed.back().path, "vendor/copy.c");
  ASSERT_THAT(reasons_in(tree.skipped),
              ElementsAre("dist: excluded", "large.min.js: excluded", "node_modules: excluded", "vendor: excluded"));
  EXPECT_THAT(tree.skipped[0].message, HasSubstr("Only part of it was searched"));
  EXPECT_THAT(tree.skipped[1].message, HasSubstr("It was not searched"));
  EXPECT_THAT(tree.skipped[2].message, HasSubstr("Only part of it was searched"));
  EXPECT_THAT(tree.skipped[3].message, Not(HasSubstr("searched")));
}

TEST_P(BorrowedInAnyContainer, GivesEachBorrowedItemItsTurn) {
  Files files{{"z/vendor/copy.c", "1"}};
  for (int number = 0; number < 300; ++number) {
    files[fmt::format("{}/vendor/{}.c", number % 6, number)] = "x";
  }
  const RawTree tree = read(files);
  EXPECT_THAT(tree.borrowed, SizeIs(200));
  EXPECT_EQ(tree.borrowed.back().path, "z/vendor/copy.c");
}

TEST(BorrowedGate, ALateMarkerGivesBackTheRoomThatItsFilesTook) {
  const std::string tar = Packer(".tar")
                              .add("env/bin/a.py", "1")
                              .add("env/bin/b.py", "2")
                              .add("env/pyvenv.cfg", "")
                              .add("z.py", "3")
                              .finish();
  EXPECT_THAT(reasons_in(through_archive(tar, {.limits = {.submission_files = 2}}).skipped),
              ElementsAre("env/bin: excluded"));
}

TEST(BorrowedGate, AppliesAnyNumberOfLateMarkers) {
  Packer packer(".tar");
  for (int number = 0; number < 100; ++number) {
    packer.add(fmt::format("{}/a.c", number), "1").add(fmt::format("{}/CACHEDIR.TAG", number), "");
  }
  const RawTree tree = through_archive(packer.finish());
  EXPECT_THAT(tree.files, IsEmpty());
  EXPECT_THAT(listed_as_borrowed(tree), SizeIs(100));
}

RC_GTEST_PROP(BorrowedGate, DoesNotDependOnTheOrderOfEntries, ()) {
  const Files files = marked_project();
  std::vector<std::pair<std::string, std::string>> entries(files.begin(), files.end());
  Packer packer(".tar");
  while (!entries.empty()) {
    const auto next =
        entries.begin() + *rc::gen::resize(100, rc::gen::inRange<int>(0, static_cast<int>(entries.size())));
    packer.add(next->first, next->second);
    entries.erase(next);
  }
  const RawTree shuffled = through_archive(packer.finish());
  const RawTree sorted = through_archive(pack(files, ".tar"));
  RC_ASSERT(shuffled.files == sorted.files);
  RC_ASSERT(shuffled.skipped == sorted.skipped);
  RC_ASSERT(shuffled.borrowed == sorted.borrowed);
}

}  // namespace
}  // namespace twinprint::test
