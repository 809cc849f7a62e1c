#include <gmock/gmock.h>

#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

TEST(Demo, WarnsOnlyTheCopyAndLeavesItsReport) {
  const TempDir temp;
  const std::filesystem::path build = std::filesystem::path(program_path("twinprint")).parent_path();
  const ProcessResult demo =
      run_process({.arguments = {source_path("examples/demo.sh"), build}, .environment = {{"TMPDIR", temp.path()}}});
  ASSERT_EQ(demo.exit_code, 0) << demo.out << demo.err;

  const std::size_t copy = demo.out.find("s06 pushes");
  const std::size_t staff = demo.out.find("Staff see");
  EXPECT_GT(demo.out.find("remote:"), copy) << "honest pushes are quiet";
  EXPECT_THAT(demo.out.substr(copy, staff - copy), ContainsRegex("remote: +calc\\.c:[0-9]+-[0-9]+"));
  EXPECT_THAT(demo.out.substr(staff), ContainsRegex("s02 +s06"));

  const std::size_t last_word = demo.out.rfind(temp.path().string());
  const std::string report = demo.out.substr(last_word, demo.out.size() - last_word - 1);
  EXPECT_THAT(read_file(report), HasSubstr("<html"));
}

TEST(InitCommand, WritesOnceAFileThatOtherCommandsRead) {
  const TempDir folder;
  const auto run_here = [&](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), program_path("twinprint"));
    return run_process({.arguments = arguments, .directory = folder.path()});
  };
  EXPECT_EQ(run_here({"init"}).exit_code, 0);
  EXPECT_EQ(run_here({"sweep", "--list"}).out, "hw1\n");
  EXPECT_EQ(run_here({"init"}).exit_code, 2);
}

}  // namespace
}  // namespace twinprint::test
