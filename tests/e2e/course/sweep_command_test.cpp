#include <csignal>
#include <cstdlib>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/util/file.hpp"
#include "tests/e2e/course/swept_course.hpp"
#include "tests/e2e/support/daemon.hpp"
#include "tests/e2e/support/wait.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Files files_in(const std::filesystem::path& folder, std::string_view extension) {
  Files files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == extension) {
      files[entry.path().filename()] = read_file(entry.path());
    }
  }
  return files;
}

/// Six assignments with a copied pair each, of which the last is compared with the first.
void add_six_assignments(const SweptCourse& course) {
  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s06", sample_answer("s06"));
  std::string settings = "assignments:\n";
  for (int number = 1; number <= 6; ++number) {
    settings += fmt::format("  - {{name: t{}, repos: \"git/{{assignment}}-{{student}}.git\"{}}}\n", number,
                            number == 6 ? ", compare_with: t1" : "");
    for (const std::string student : {"s02", "s06"}) {
      std::filesystem::create_directory_symlink(course.repository(student),
                                                course.repository(student, fmt::format("t{}", number)));
    }
  }
  course.write_settings(settings);
}

TEST(SweepCommand, ExitsByWhatItFound) {
  const SweptCourse course;
  course.hand_in("s02", sample_answer("s02"));
  course.hand_in("s06\x1b[2J", sample_answer("s06"));
  const ProcessResult first = course.run({"sweep"});
  EXPECT_EQ(first.exit_code, 0);
  EXPECT_THAT(first.out, HasSubstr("hw1: 2 repositories, 2 with new work; 1 pair flagged, 1 new"));
  EXPECT_THAT(first.out, Not(HasSubstr("\x1b")));
  EXPECT_EQ(course.run({"sweep", "--fail-on-match"}).exit_code, 1);
  EXPECT_EQ(course.run({"sweep", "--assignment", "hw9"}).exit_code, 2);
  for (const std::string shard : {"0/2", "3/2", "1", "1/0", "a/b", "1/2/3"}) {
    EXPECT_THAT(course.run({"sweep", "--shard", shard}).err, HasSubstr("is no shard"));
  }
  write_file(course.store() / "hw1.sqlite", std::string(5000, 'x'));
  EXPECT_EQ(course.run({"sweep"}).exit_code, 2);
}

TEST(SweepCommand, ShardsWithStoresOfTheirOwnTogetherEqualAWholeSweep) {
  const SweptCourse course;
  add_six_assignments(course);
  course.output({"sweep", "--format", "csv", "--reports", course.root() / "whole"});
  const Files whole = files_in(course.root() / "whole", ".csv");
  ASSERT_EQ(whole.size(), 6U);
  EXPECT_THAT(whole.at("t6.csv"), HasSubstr("archive:t1/s02"));

  std::vector<std::string> lists;
  for (const std::string number : {"1", "2", "3"}) {
    lists.push_back(course.output({"sweep", "--shard", number + "/3", "--list"}));
    course.output({"sweep", "--shard", number + "/3", "--format", "csv", "--store", course.root() / number, "--reports",
                   course.root() / "shards"});
  }
  EXPECT_EQ(files_in(course.root() / "shards", ".csv"), whole);
  // Which shard an assignment is in is a promise: its store lies there.
  EXPECT_THAT(lists, testing::ElementsAre("t1\nt4\nt6\n", "t2\nt5\n", "t3\n"));
}

TEST(SweepCommand, TheSlurmScriptCarriesTheStoresToTheNodeAndBack) {
  const SweptCourse course;
  add_six_assignments(course);
  const auto run_array = [&] {
    std::string out;
    for (const std::string task : {"1", "2"}) {
      const std::string programs = std::filesystem::path(program_path("twinprint")).parent_path();
      const ProcessResult result =
          run_process({.arguments = {source_path("examples/sweep-slurm.sh"), course.config(), course.store()},
                       .environment = {{"SLURM_ARRAY_TASK_ID", task},
                                       {"SLURM_ARRAY_TASK_COUNT", "2"},
                                       {"PATH", programs + ":" + std::getenv("PATH")}}});
      EXPECT_EQ(result.exit_code, 0) << result.err;
      out += result.out;
    }
    return out;
  };
  EXPECT_THAT(run_array(), HasSubstr("newly similar"));
  EXPECT_EQ(files_in(course.store(), ".sqlite").size(), 6U);
  EXPECT_THAT(run_array(), testing::AllOf(HasSubstr("same report"), Not(HasSubstr("newly similar"))));
}

TEST(SweepCommand, ResumesAfterBeingKilled) {
  const SweptCourse course;
  add_six_assignments(course);
  course.output(
      {"sweep", "--format", "csv", "--store", course.root() / "undisturbed", "--reports", course.root() / "whole"});
  for (const std::string sign : {"t1.sqlite", "t4.sqlite", "reports/t2.csv"}) {
    Process killed(course.command({"sweep", "--format", "csv"}));
    wait_until(sign, [&] { return std::filesystem::exists(course.store() / sign); });
    killed.signal(SIGKILL);
    killed.wait();
  }
  course.output({"sweep", "--format", "csv"});
  EXPECT_EQ(files_in(course.store() / "reports", ".csv"), files_in(course.root() / "whole", ".csv"));
  EXPECT_EQ(Store(course.store() / "t4.sqlite").pushes().of("s06").size(), 1U);
}

TEST(SweepCommand, BesideADaemonEachPushIsStoredOnce) {
  const SweptCourse course;
  const std::vector<std::string> students{"s01", "s02", "s03", "s06"};
  course.enrol(students);
  const Daemon daemon(course);
  for (const std::string& student : students) {
    Process one(course.command({"sweep", "--format", "csv"}));
    Process another(course.command({"sweep", "--format", "csv"}));
    const ProcessResult push = course.push(student, sample_answer(student));
    EXPECT_EQ(push.err.find("calc.c:") != std::string::npos, student == "s06") << push.err;
    EXPECT_EQ(one.wait().exit_code, 0);
    EXPECT_EQ(another.wait().exit_code, 0);
  }
  course.wait_for_empty_spool();
  EXPECT_EQ(course.sweep_once().flagged, 1U);
  for (const std::string& student : students) {
    EXPECT_EQ(course.pushes_of(student).size(), 1U) << student;
  }
}

}  // namespace
}  // namespace twinprint::test
