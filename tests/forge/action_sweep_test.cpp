#include <sstream>

#include <gmock/gmock.h>

#include "tests/forge/action_job.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

ProcessResult bundle_into(const std::filesystem::path& folder) {
  return run_process({.arguments = {source_path("ci/action/bundle.sh"), program_path("twinprint"), folder}});
}

TEST(ActionFile, PassesTheValidatorWhichDoesCatchMistakes) {
  const auto validate = [](const std::filesystem::path& file) {
    return run_process({.arguments = {source_path("tests/forge/standins/node_modules/.bin/action-validator"), file}});
  };
  const ProcessResult result = validate(source_path("action.yml"));
  EXPECT_EQ(result.exit_code, 0) << result.out << result.err;

  std::string broken = read_file(source_path("action.yml"));
  broken.replace(broken.find("shell:"), 1, "#");
  const TempDir folder;
  write_file(folder / "action.yml", broken);
  EXPECT_NE(validate(folder / "action.yml").exit_code, 0);
}

TEST(ActionSweep, KeepsItsStoreBetweenRunsAndLosesOnlyHistoryWithIt) {
  const ForgeCourse course(ForgeKind::github);
  ActionJob job(course, course.local().root());
  job.context["github.event.repository.visibility"] = "private";
  job.context["steps.store.outputs.cache-matched-key"] = "";
  ASSERT_EQ(job.run_step("prepare").exit_code, 0);
  const std::filesystem::path program = job.context.at("steps.prepare.outputs.program");
  const std::filesystem::path reports = job.context.at("steps.prepare.outputs.reports");
  ASSERT_EQ(bundle_into(program).exit_code, 0);

  // Of what the bundled program loads, only the C library is the system's.
  std::istringstream loaded(
      run_process({.arguments = {"sh", "-c", R"(LD_LIBRARY_PATH=$0/lib ldd "$0/bin/twinprint")", program}}).out);
  std::vector<std::string> from_system;
  for (std::string line; std::getline(loaded, line);) {
    if (line.find("=>") != std::string::npos && line.find(program.string()) == std::string::npos) {
      from_system.push_back(line);
    }
  }
  EXPECT_THAT(from_system, testing::AllOf(Not(testing::IsEmpty()),
                                          testing::Each(testing::ContainsRegex("lib(c|m|dl|rt|pthread|resolv)\\.so"))));

  const std::string original = course.push("ann", sample_answer(k_original));
  const ProcessResult first = job.run_step("sweep");
  EXPECT_EQ(first.exit_code, 0) << first.out;
  EXPECT_THAT(first.out, testing::AllOf(HasSubstr("No store was kept"), HasSubstr("\n::stop-commands::")));

  const std::string copy = course.push("bob", sample_answer(k_copy));
  job.context["steps.store.outputs.cache-matched-key"] = "an earlier run";
  const ProcessResult second = job.run_step("sweep");
  EXPECT_THAT(second.out, StartsWith("::stop-commands::"));
  EXPECT_THAT(course.shown(original), StartsWith("success"));
  EXPECT_THAT(course.shown(copy), StartsWith("neutral"));
  EXPECT_THAT(job.summary(), testing::ContainsRegex("\n    .*ann.*bob"));
  EXPECT_THAT(job.summary(), Not(HasSubstr(reports.string())));
  EXPECT_THAT(read_file(reports / "hw1.csv"), HasSubstr("\nann,bob,"));
  course.expect_no_secret_in(first.out + second.out + read_file(reports / "hw1.html") +
                             read_file(reports / "hw1.json"));

  job.context["inputs.dismiss"] = "hw1 ann bob";
  EXPECT_EQ(job.run_step("sweep").exit_code, 0);
  EXPECT_THAT(course.shown(copy), StartsWith("success"));
  job.context["inputs.dismiss"] = "";

  std::filesystem::remove_all(course.local().store());
  std::filesystem::remove_all(reports);
  job.context["inputs.store"] = "misspelt";
  const ProcessResult third = job.run_step("sweep");
  EXPECT_EQ(third.exit_code, 2);
  EXPECT_THAT(third.out, HasSubstr("cannot be kept"));
  EXPECT_THAT(read_file(reports / "hw1.csv"), HasSubstr("\nann,bob,"));
  EXPECT_THAT(course.shown(copy), StartsWith("success"));
  EXPECT_EQ(course.forge().seen("checkRuns").size(), 3U);
}

TEST(ActionSweep, OnlyTheShardThatHoldsAPairDismissesItAndAnEmptyOneKeepsNothing) {
  const ForgeCourse course(ForgeKind::gitea);
  course.push("ann", sample_answer(k_original));
  course.push("bob", sample_answer(k_copy));
  const TempDir program;
  std::filesystem::create_symlink(program_path("twinprint"), program / "twinprint");
  ActionJob job(course, course.local().root());
  job.context["steps.prepare.outputs.program"] = program.path();
  job.context["steps.prepare.outputs.reports"] = program / "reports";
  job.context["steps.store.outputs.cache-matched-key"] = "";
  const auto sweep = [&](const std::string& shard, const std::string& dismiss) {
    job.context["inputs.shard"] = shard;
    job.context["inputs.dismiss"] = dismiss;
    return job.run_step("sweep");
  };

  const ProcessResult empty = sweep("1/2", "hw1 ann bob");
  EXPECT_EQ(empty.exit_code, 0);
  EXPECT_EQ(empty.out, "Shard 1/2 has no assignment to sweep.\n");
  EXPECT_FALSE(job.context.contains("steps.sweep.outputs.started"));

  const std::filesystem::path file = course.local().root() / "course.yml";
  std::string text = read_file(file);
  const std::string list = "assignments:\n";
  write_file(file, text.insert(text.find(list) + list.size(), "  - {name: hw2, repos: {forge: 'hw2-{student}'}}\n"));
  ASSERT_THAT(sweep("2/2", "").out, HasSubstr("1 pair flagged"));
  const ProcessResult other = sweep("1/2", "hw1 ann bob");
  EXPECT_EQ(other.exit_code, 0) << other.out;
  EXPECT_THAT(other.out, testing::AllOf(HasSubstr("hw2: "), Not(HasSubstr("dismissed"))));
  EXPECT_THAT(sweep("2/2", "hw1 ann bob").out, HasSubstr("0 pairs flagged"));
  EXPECT_EQ(sweep("1/2", "misspelt ann bob").exit_code, 2);
}

TEST(ActionSweep, KeepsShardsApartAndRefusesAPublicRepository) {
  const ForgeCourse course(ForgeKind::gitea);
  ActionJob job(course, course.local().root());
  job.context["github.event.repository.visibility"] = "private";
  job.run_step("prepare");
  const auto whole = job.context;
  job.context["inputs.shard"] = "1/4";
  job.run_step("prepare");
  EXPECT_EQ(job.context.at("steps.prepare.outputs.artifact"), "twinprint-report-1-of-4");
  EXPECT_NE(job.context.at("steps.prepare.outputs.store-key"), whole.at("steps.prepare.outputs.store-key"));
  EXPECT_EQ(job.context.at("steps.prepare.outputs.program-key"), whole.at("steps.prepare.outputs.program-key"));

  job.context["github.event.repository.visibility"] = "public";
  const ProcessResult refused = job.run_step("prepare");
  EXPECT_EQ(refused.exit_code, 2);
  EXPECT_THAT(refused.out, HasSubstr("private one"));
}

}  // namespace
}  // namespace twinprint::test
