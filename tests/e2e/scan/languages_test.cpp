#include <filesystem>

#include "tests/e2e/scan/scan_fixture.hpp"

namespace twinprint::test {

TEST_F(Scan, TheLanguagesCommandSaysHowEachIsRead) {
  const ProcessResult result = run_process({.arguments = {program_path("twinprint"), "languages"}});
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_THAT(result.out, testing::ContainsRegex("\nkotlin +Kotlin +grammar +\\.kt \\.kts\n"));
  EXPECT_THAT(result.out, testing::ContainsRegex("\nsql +SQL +tokenizer +\\.sql"));
}

TEST_F(Scan, OneRunPairsCopiesInEveryLanguage) {
  std::vector<std::string> pairs;
  for (const auto& sample : std::filesystem::directory_iterator(source_path("tests/core/lang/samples"))) {
    const std::string file = sample.path().filename();
    const std::string language = file.substr(0, file.find('.'));
    write({{"class/" + language + "-1/" + file, read_file(sample)},
           {"class/" + language + "-2/" + file, "\n" + read_file(sample)}});
    pairs.push_back("\n" + language + "-1," + language + "-2,");
  }
  const ProcessResult result = scan({"class", "--format", "csv", "--min-score", "0", "--top", "2000"});
  for (const std::string& pair : pairs) {
    EXPECT_THAT(result.out, testing::HasSubstr(pair));
  }
}

}  // namespace twinprint::test
