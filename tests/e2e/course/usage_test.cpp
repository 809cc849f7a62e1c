#include <gmock/gmock.h>

#include "core/util/file.hpp"
#include "core/util/process.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;

std::string complaint_about(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), program_path("twinprint"));
  const ProcessResult result = run_process({.arguments = arguments});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_EQ(result.out, "");
  return result.err;
}

TEST(Usage, AMistakeIsNamedWithTheNearestWordAndTheRightHelp) {
  EXPECT_EQ(complaint_about({}), "twinprint: name a command, such as scan.\nRun `twinprint --help` for more.\n");
  EXPECT_THAT(complaint_about({"scna", "hand-ins"}), HasSubstr("no command 'scna'. The nearest is 'scan'."));
  EXPECT_THAT(complaint_about({"review", "dismis", "a", "b"}), HasSubstr("The nearest is 'dismiss'."));
  EXPECT_THAT(complaint_about({"scan", ".", "--anonymize"}), HasSubstr("The nearest is '--anonymise'."));
  EXPECT_THAT(complaint_about({"review", "list", "--asignment=hw1"}), HasSubstr("The nearest is '--assignment'."));
  EXPECT_THAT(complaint_about({"review", "history", "a", "b\x1b"}), HasSubstr(R"('b\x1b' is one argument too many.)"));
  EXPECT_EQ(complaint_about({"review", "show", "a"}),
            "twinprint: B is required.\nRun `twinprint review show --help` for more.\n");
}

TEST(Usage, WarningsAndErrorsHoldNoCommandForARunner) {
  const TempDir folder;
  write_files(folder.path(), {{"ann.c", "int a;\n"}, {"##[error]bob.c", std::string(100, '\n') + "int b;\n"}});
  const ProcessResult scan = run_process(
      {.arguments = {program_path("twinprint"), "scan", folder.path(), "--format", "csv", "--limit", "file_bytes=50"}});
  EXPECT_THAT(scan.err, HasSubstr(R"(skipped ##\x5berror]bob.c: )"));
  EXPECT_THAT(scan.err + complaint_about({"scan", folder / "##[error]"}), testing::Not(HasSubstr("##[")));
}

TEST(Usage, AnEndingThatNoFormatHasIsNotGivenToATable) {
  const TempDir folder;
  write_file(folder / "ann.c", "int a;\n");
  EXPECT_THAT(complaint_about({"scan", folder.path(), "--output", folder / "r.PDF"}), HasSubstr("Write .html"));
  EXPECT_FALSE(std::filesystem::exists(folder / "r.PDF"));
}

TEST(Usage, OutputThatCannotBeWrittenIsAnError) {
  const ProcessResult result =
      run_process({.arguments = {"sh", "-c", R"("$0" languages >/dev/full)", program_path("twinprint")}});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("cannot write to standard output"));
}

}  // namespace
}  // namespace twinprint::test
