#include "core/source/gate.hpp"

#include <gmock/gmock.h>
#include <sys/fsuid.h>
#include <sys/stat.h>

#include "core/source/folder.hpp"
#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "tests/core/source/containers.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint {
namespace {

using test::AnyContainer;
using test::Files;
using test::files_in;
using test::pack;
using test::Packer;
using test::reasons_in;
using test::through_archive;
using test::through_folder;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Key;

INSTANTIATE_TEST_SUITE_P(Gate, AnyContainer, testing::Values("folder", ".zip", ".tar.gz"));

TEST_P(AnyContainer, KeepsOddPaths) {
  const std::string name(249, 'n');
  const Files files{{"a b, \"c\".c", "1"},
                    {"line\nbreak.c", "2"},
                    {"作业/主.c", "3"},
                    {"caf\xE9.c", "4"},
                    {name + "/" + name + "/" + name + "/" + name + ".c", "5"}};
  const RawTree tree = read(files);
  EXPECT_EQ(files_in(tree), files);
  EXPECT_THAT(tree.skipped, IsEmpty());
}

TEST_P(AnyContainer, ListsWhatItLeavesOutByDefault) {
  const RawTree tree = read({{"main.c", "1"},
                             {"._main.c", "x"},
                             {"__MACOSX/._main.c", "x"},
                             {"build/a.c", "x"},
                             {"build/b.c", "x"},
                             {"logo.png", "x"},
                             {"src/build/Tool.java", "2"},
                             {"web/lib.min.js", "x"},
                             {"web/node_modules/a/b.js", "x"}});
  EXPECT_THAT(files_in(tree), ElementsAre(Key("main.c"), Key("src/build/Tool.java")));
  EXPECT_THAT(reasons_in(tree.skipped),
              ElementsAre("._main.c: excluded", "__MACOSX: excluded", "build: excluded", "logo.png: not_source",
                          "web/lib.min.js: excluded", "web/node_modules: excluded"));
}

TEST_P(AnyContainer, FollowsPatterns) {
  const Files files{{"Main.JAVA", "1"},          {"lib/x.min.js", "2"},    {"node_modules/a/a.js", "3"},
                    {"test/MainTest.java", "4"}, {"vendor/mine/m.c", "5"}, {"vendor/theirs/t.c", "6"}};
  const auto paths_with = [&](const ReadOptions& options) {
    std::string paths;
    for (const RawFile& file : read(files, options).files) {
      paths += file.bytes;
    }
    return paths;
  };
  EXPECT_EQ(paths_with({}), "14");
  EXPECT_EQ(paths_with({.include = {"vendor"}}), "1456");
  EXPECT_EQ(paths_with({.include = {"vendor/**"}}), "1456");
  EXPECT_EQ(paths_with({.include = {"vendor/mine/*.c"}}), "145");
  EXPECT_EQ(paths_with({.include = {"*.js"}}), "124");
  EXPECT_EQ(paths_with({.include = {"*"}, .exclude = {"theirs/", "test"}}), "1235");
  EXPECT_EQ(paths_with({.exclude = {"/*.java"}}), "4");
  EXPECT_EQ(paths_with({.exclude = {"**/*Test.java", ""}}), "1");
  EXPECT_EQ(paths_with({.only = {"main.java"}}), "1");
}

TEST_P(AnyContainer, OpensArchivesInside) {
  const RawTree tree = read({{"work.ZIP", pack({{"a.c", "1"}, {"more.tar.xz", pack({{"b.c", "2"}}, ".tar.xz")}})},
                             {"old.7z", pack({{"c.c", "3"}}, ".7z")},
                             {"broken.zip", "no archive"}});
  EXPECT_EQ(files_in(tree), (Files{{"old.7z/c.c", "3"}, {"work.ZIP/a.c", "1"}, {"work.ZIP/more.tar.xz/b.c", "2"}}));
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("broken.zip: unreadable"));
}

TEST_P(AnyContainer, RefusesWhatIsPastALimitAndKeepsTheRest) {
  const Files files{{"a.c", "12345"}, {"b.c", "1"}, {"d/e/f.c", "1"}, {"huge.png", std::string(99, 'x')}};
  const auto expect_refusal = [&](const Limits& limits, const std::string& path, const char* name) {
    const RawTree tree = read(files, {.limits = limits});
    EXPECT_EQ(tree.files.size(), 2) << name;
    EXPECT_THAT(reasons_in(tree.skipped), ElementsAre(path + ": over_limit", "huge.png: not_source"));
    EXPECT_THAT(tree.skipped.at(0).message, HasSubstr(name));
    EXPECT_TRUE(needs_attention(tree.skipped.at(0)));
  };
  expect_refusal({.file_bytes = 4}, "a.c", "file_bytes = 4");
  expect_refusal({.submission_bytes = 4}, "a.c", "submission_bytes = 4");
  expect_refusal({.submission_files = 2}, "d/e/f.c", "submission_files = 2");
  expect_refusal({.tree_depth = 1}, "d/e", "tree_depth = 1");
  EXPECT_EQ(read(files, {.limits = {.file_bytes = 5, .submission_bytes = 7, .submission_files = 3, .tree_depth = 2}})
                .files.size(),
            3);
}

TEST_P(AnyContainer, StopsAfterTooManyEntriesButDoesNotCountDependencies) {
  Files files{{"z.c", "1"}};
  for (int number = 0; number < 20; ++number) {
    files[fmt::format("node_modules/{}.js", number)] = "x";
  }
  EXPECT_EQ(read(files, {.limits = {.tree_entries = 5}}).files.size(), 1);
  const RawTree tree = read(files, {.limits = {.tree_entries = 5}, .include = {"node_modules"}});
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre(": over_limit"));
  EXPECT_THAT(tree.files, testing::SizeIs(testing::AllOf(testing::Ge(3), testing::Le(5))));
}

TEST_P(AnyContainer, LimitsTheNestingOfArchives) {
  const std::string inner = pack({{"a.c", "1"}, {"2.zip", pack({{"3.zip", pack({{"4.zip", pack({{"b.c", "2"}})}})}})}});
  const RawTree tree = read({{"1.zip", inner}});
  EXPECT_THAT(files_in(tree), ElementsAre(Key("1.zip/a.c")));
  EXPECT_THAT(tree.skipped.at(0).message, HasSubstr("archive_nesting"));
}

TEST(Gate, TellsGeneratedFilesFromStudentsOwn) {
  const Files files{{"api.go", "// Code generated by protoc. DO NOT EDIT.\npackage api\n"},
                    {"app.js", std::string(3000, 'x')},
                    {"big.c", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n"},
                    {"Form.cs", test::saved_as("// <auto-generated>\n", "UTF-16LE")},
                    {"own/Entity.java", "@GeneratedValue\nlong id; // TODO Auto-generated method stub\n"},
                    {"own/colab.py", "\"\"\"Automatically generated by Colab.\"\"\"\n"},
                    {"own/one_line.c", std::string(3000, 'x')},
                    {"own/task.py", "# The generated list. Do not edit this function.\n"}};
  const RawTree tree = through_archive(pack(files));
  EXPECT_THAT(reasons_in(tree.skipped),
              ElementsAre("Form.cs: generated", "api.go: generated", "app.js: generated", "big.c: not_held"));
  EXPECT_TRUE(std::ranges::all_of(tree.skipped, needs_attention));
  EXPECT_TRUE(files_in(through_archive(pack(files), {.include = {"*.go"}})).contains("api.go"));
}

TEST(Gate, SumsUpWhatIsTooMuchToList) {
  Packer packer(".tar");
  for (int number = 0; number < 1005; ++number) {
    packer.add(fmt::format("{}.png", number), "");
  }
  const RawTree tree = through_archive(packer.finish());
  ASSERT_EQ(tree.skipped.size(), 1001);
  EXPECT_THAT(tree.skipped.front().message, HasSubstr("5 more"));
}

TEST(Folder, FollowsNoLinkAndOpensNoPipe) {
  const TempDir root;
  test::write_files(root.path(), {{"other/secret.c", "x"}, {"own/a.c", "1"}});
  std::filesystem::create_symlink("../other/secret.c", root / "own/file.c");
  std::filesystem::create_directory_symlink("..", root / "own/loop");
  ASSERT_EQ(::mkfifo((root / "own/pipe.c").c_str(), S_IRWXU), 0);
  const RawTree tree = through_folder(root / "own");
  EXPECT_THAT(files_in(tree), ElementsAre(Key("a.c")));
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("file.c: not_held", "loop: not_held", "pipe.c: not_held"));
}

TEST(Folder, NamesWhatItMayNotRead) {
  using std::filesystem::perms;
  const TempDir root;
  test::write_files(root.path(), {{"a.c", "1"}, {"locked.c", "2"}});
  std::filesystem::create_directory(root / "shut");
  std::filesystem::permissions(root.path(), perms::all);
  std::filesystem::permissions(root / "a.c", perms::all);
  std::filesystem::permissions(root / "locked.c", perms::none);
  std::filesystem::permissions(root / "shut", perms::none);
  constexpr uid_t nobody = 65534;  // Root may read anything. For others the call changes nothing.
  const auto user = static_cast<uid_t>(::setfsuid(nobody));
  const RawTree tree = through_folder(root.path());
  ::setfsuid(user);
  std::filesystem::permissions(root / "shut", perms::all);
  EXPECT_THAT(files_in(tree), ElementsAre(Key("a.c")));
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("locked.c: unreadable", "shut: unreadable"));
  EXPECT_THAT(tree.skipped.at(0).message, HasSubstr("Permission denied. Check its permissions."));
}

TEST(Archive, KeepsEveryEntryInsideAndApart) {
  const RawTree tree = through_archive(Packer(".tar")
                                           .add("../../a.c", "1")
                                           .add("./a.c", "2")
                                           .add("/etc/b.c", "3")
                                           .add("link.c", "a.c", 1, AE_IFLNK)
                                           .finish());
  EXPECT_EQ(files_in(tree), (Files{{"a.c", "1"}, {"(2)/a.c", "2"}, {"etc/b.c", "3"}}));
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("link.c: not_held"));
}

TEST(Archive, ReadsPathsAsWindowsWritesThem) {
  EXPECT_THAT(files_in(through_archive(pack({{"src\\Main.java", "1"}}))), ElementsAre(Key("src/Main.java")));
}

TEST(Archive, ReadsNamesThatAreMarkedAsUtf8) {
  const TempDir root;
  test::write_files(root.path(), {{"in/作业.c", "1"}, {"out/.keep", ""}});
  ASSERT_EQ(run_process({.arguments = {"zip", "-q", "../out/a.zip", "作业.c"},
                         .directory = root / "in",
                         .environment = {{"LC_ALL", "C.UTF-8"}}})
                .exit_code,
            0);
  EXPECT_TRUE(files_in(through_folder(root / "out")).contains("a.zip/作业.c"));
}

TEST(Archive, NamesAPassword) {
  const RawTree tree = through_archive(Packer(".zip", "zip:encryption=zipcrypt", "secret").add("a.c", "1").finish());
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("a.c: unreadable"));
  EXPECT_THAT(tree.skipped.at(0).message, HasSubstr("password"));
}

TEST(Archive, KeepsWhatComesBeforeDamage) {
  const std::string whole = pack({{"a.c", "1"}, {"b.c", std::string(5000, 'x')}}, ".tar");
  const RawTree tree = through_archive(whole.substr(0, 3000));
  EXPECT_THAT(files_in(tree), ElementsAre(Key("a.c")));
  EXPECT_THAT(reasons_in(tree.skipped), testing::Contains("b.c: unreadable"));
}

TEST(Archive, DoesNotTrustADeclaredSize) {
  constexpr std::uint32_t true_size = 0x00345678;
  std::string zip = Packer(".zip").add("a.c", std::string(true_size, '0')).add("b.c", "1").finish();
  const std::string size_field(reinterpret_cast<const char*>(&true_size), sizeof true_size);
  for (std::size_t at = zip.find(size_field); at != std::string::npos; at = zip.find(size_field)) {
    zip.replace(at, size_field.size(), std::string("\1\0\0\0", size_field.size()));
  }
  const RawTree tree = through_archive(zip);
  EXPECT_THAT(files_in(tree), ElementsAre(Key("b.c")));
  EXPECT_TRUE(needs_attention(tree.skipped.at(0)));
}

TEST(Archive, CountsWhatItMustUnpackToGetPast) {
  const Files files{{"a.c", "1"}, {"padding.png", std::string(100'000, '\0')}, {"z.c", "2"}};
  const ReadOptions options{.limits = {.archive_bytes = 50'000}};
  EXPECT_EQ(through_archive(pack(files, ".zip"), options).files.size(), 2);
  const RawTree solid = through_archive(pack(files, ".tar.gz"), options);
  EXPECT_THAT(files_in(solid), ElementsAre(Key("a.c")));
  EXPECT_THAT(solid.skipped.at(0).message, HasSubstr("archive_bytes"));
}

}  // namespace
}  // namespace twinprint
