#include "core/source/kinds/file_kind.hpp"

#include "core/source/compressed_folder.hpp"
#include "tests/core/source/containers.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;
using testing::Key;

TEST_P(AnyContainer, KnowsCompressedFoldersByContent) {
  const Files work{{"a.c", "1"}};
  const RawTree tree = read({{"bare", pack(work)},
                             {"hw.c", pack(work)},
                             {"hw.tar-1.gz", pack(work, ".tar.gz")},
                             {"hw.zip.txt", pack(work, ".7z")},
                             {"tar.1", pack(work, ".tar")},
                             {"xz.1", pack(work, ".tar.xz")}},
                            {.limits = {.file_bytes = 10}, .only = {"a.c"}});
  EXPECT_THAT(files_in(tree), ElementsAre(Key("bare/a.c"), Key("hw.c/a.c"), Key("hw.tar-1.gz/a.c"),
                                          Key("hw.zip.txt/a.c"), Key("tar.1/a.c"), Key("xz.1/a.c")));
  EXPECT_THAT(tree.skipped, testing::IsEmpty());
}

TEST_P(AnyContainer, OpensNoZipThatIsSomethingElse) {
  const RawTree tree = read({{"lib.jar", pack({{"a.c", "1"}})},
                             {"lib.whl", pack({{"a.c", "1"}})},
                             {"marks.xlsx", pack({{"a.c", "1"}})},
                             {"report", pack({{"[Content_Types].xml", ""}, {"a.c", "1"}})},
                             {"tool", pack({{"META-INF/MANIFEST.MF", ""}, {"a.c", "1"}})}});
  EXPECT_THAT(files_in(tree), testing::Each(Key(testing::Not(testing::EndsWith("/a.c")))));
}

TEST_P(AnyContainer, CallsACompiledProgramThatHoweverLargeItIs) {
  const std::string program = "\177ELF" + std::string(5000, '\1');
  const RawTree tree = read({{"calc", program}, {"calc.c", program}}, {.limits = {.file_bytes = 100}});
  EXPECT_THAT(reasons_in(tree.skipped), ElementsAre("calc: not_source", "calc.c: unreadable"));
  EXPECT_THAT(tree.skipped, testing::Each(testing::Field(&Skipped::message, testing::HasSubstr("compiled program"))));
}

TEST(SkippedFiles, ImagesDoNotCrowdOutWhatCouldBeAnAnswer) {
  SkipList list;
  for (int number = 0; number < 1005; ++number) {
    list.add({.path = fmt::format("{}.png", number), .reason = Skipped::Reason::not_source});
  }
  EXPECT_TRUE(list.add({.path = "z.circ", .reason = Skipped::Reason::not_source}));
}

TEST(CompressedFolderName, LosesANumberedEnding) {
  EXPECT_EQ(without_compression_ending("hw.tar-1.gz"), "hw");
  EXPECT_EQ(without_compression_ending("hw.TAR (2).xz"), "hw");
  EXPECT_EQ(without_compression_ending("hw.target.gz"), "hw.target.gz");
}

}  // namespace
}  // namespace twinprint::test
