#include <cstdlib>
#include <map>
#include <random>
#include <thread>

#include <fmt/core.h>
#include <sys/resource.h>
#include <unistd.h>

#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;

/// A course with a second assignment, in which s02 has pushed to hw1, and whose daemon has stopped.
class BrokenStore : public testing::Test {
 protected:
  BrokenStore() {
    course.add_students({"s06"}, "hw2");
    course.enrol({"s02", "s06"});
    Daemon daemon(course);
    hand_in(course, "s02", "s02");
    course.wait_for_empty_spool();
    daemon.stop();
  }

  /// Meanwhile pushes go in, the other assignment is served, the cause is named and the file is left alone.
  void expect_to_bear(const Command& serve, const std::string& cause) const {
    const std::string bytes = read_file(file);
    Daemon daemon(serve);
    EXPECT_EQ(hand_in(course, "s06", "s06"), "later");
    const Command to_other =
        git_command(course.work_tree("s06"), {"push", "--quiet", course.repository("s06", "hw2"), "main"});
    EXPECT_EQ(outcome(run_process(to_other)), "quiet");
    EXPECT_THAT(daemon.log(), HasSubstr(cause));
    EXPECT_EQ(daemon.stop(), 0);
    EXPECT_TRUE(read_file(file) == bytes);
  }

  void expect_nothing_lost() const {
    EXPECT_THAT(history(course, "s06"), ElementsAre("main landed"));
    EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
    EXPECT_THAT(store_of(course).check_integrity(), IsEmpty());
  }

  TestCourse course{
      "assignments:\n  - {name: hw1, repos: \"git/hw1-{student}.git\", starter: git/starters/hw1.git}\n"
      "  - {name: hw2, repos: \"git/hw2-{student}.git\"}"};
  fs::path file = course.store() / "hw1.sqlite";
};

TEST_F(BrokenStore, Damaged) {
  const std::string sound = read_file(file);
  write_file(file, std::string(sound.size(), 'x'));
  expect_to_bear(course.command({"serve"}), "hw1.sqlite");

  const Daemon daemon(course);
  daemon.wait_for_log("hw1.sqlite");
  EXPECT_THAT(http_on_socket(course, "/v1/health").body, HasSubstr("hw1.sqlite"));
  EXPECT_EQ(metric(course, R"(twinprint_store_open{assignment="hw1"})"), "0");
  replace_file(file, sound, fs::perms::owner_read | fs::perms::owner_write);
  expect_nothing_lost();
}

TEST_F(BrokenStore, FromANewerRelease) {
  constexpr std::size_t k_user_version_offset = 60;  // In SQLite's header; big-endian.
  const std::string sound = read_file(file);
  std::string newer = sound;
  newer.at(k_user_version_offset + 2) = 1;
  write_file(file, newer);
  expect_to_bear(course.command({"serve"}), "newer");
  write_file(file, sound);
  const Daemon daemon(course);
  expect_nothing_lost();
}

TEST_F(BrokenStore, ReadOnly) {
  Command serve = course.command({"serve"});
  if (::geteuid() == 0) {
    // So that permissions bind root too.
    serve.arguments.insert(serve.arguments.begin(), {"setpriv", "--inh-caps=-all", "--bounding-set=-dac_override"});
  }
  fs::permissions(file, fs::perms::owner_read);
  expect_to_bear(serve, "read-only");
  for (const fs::directory_entry& entry : fs::directory_iterator(course.store())) {
    fs::permissions(entry, fs::perms::owner_write, fs::perm_options::add);
  }
  const Daemon daemon(course);
  expect_nothing_lost();
}

TEST_F(BrokenStore, WithoutRoom) {
  // A limit on file size stands in for a full disk, which only root could make. It leaves room for the log.
  constexpr rlim_t k_room = 4096;
  const Daemon daemon(course);
  ASSERT_EQ(metric(course, R"(twinprint_store_open{assignment="hw1"})"), "1");
  const auto limit_files = [&](rlim_t bytes) {
    const rlimit limit{.rlim_cur = bytes, .rlim_max = RLIM_INFINITY};
    ASSERT_EQ(::prlimit(daemon.id(), RLIMIT_FSIZE, &limit, nullptr), 0);
  };
  limit_files(k_room);
  EXPECT_EQ(hand_in(course, "s06", "s06"), "later");
  EXPECT_THAT(daemon.log(), HasSubstr("hw1.sqlite"));
  limit_files(RLIM_INFINITY);
  expect_nothing_lost();
}

unsigned setting(const char* variable, unsigned otherwise) {
  const char* text = std::getenv(variable);
  return text == nullptr ? otherwise : static_cast<unsigned>(std::stoul(text));
}

/// Pushes the student's answer with a new file of their own, so that each push has something to parse.
ProcessResult push_step(const TestCourse& course, const std::string& student, std::size_t step) {
  Files files = sample_answer(student);
  files["step.c"] = fmt::format("int {}_step = {};\n", student, step);
  return course.push(student, files);
}

using CommitsByStudent = std::map<std::string, std::vector<std::string>>;

/// Has all students push at once, over and over, while `meanwhile` runs.
void push_during(const TestCourse& course, CommitsByStudent& commits, const std::function<void()>& meanwhile) {
  std::vector<std::jthread> pushers;
  for (auto& entry : commits) {
    pushers.emplace_back([&course, &entry](const std::stop_token& stop) {
      auto& [student, pushed] = entry;
      do {
        const ProcessResult push = push_step(course, student, pushed.size());
        EXPECT_EQ(push.exit_code, 0) << push.err;
        pushed.push_back(git(course.work_tree(student), {"rev-parse", "HEAD"}));
      } while (!stop.stop_requested());
    });
  }
  meanwhile();
  for (std::jthread& pusher : pushers) {
    pusher.request_stop();
  }
}

std::string all_scores(const TestCourse& course) {
  course.wait_for_empty_spool();
  return course.output({"report", "--assignment", "hw1", "--format", "csv", "--min-score", "0"});
}

// tests/bench/parts/kill.sh runs this with many more rounds.
TEST(Killed, AtRandomMomentsNoPushIsBlockedLostOrDoubled) {
  const std::vector<std::string> students{"s01", "s02", "s03", "s06"};
  const TestCourse course;
  course.enrol(students);
  CommitsByStudent commits;
  for (const std::string& student : students) {
    commits.try_emplace(student);
  }
  std::mt19937 random(setting("TWINPRINT_KILL_SEED", 1));
  push_during(course, commits, [&] {
    for (unsigned round = setting("TWINPRINT_KILL_ROUNDS", 5); round > 0; --round) {
      const Daemon killed_at_the_end_of_the_round(course);
      std::this_thread::sleep_for(std::chrono::microseconds(random() % 400'000));
    }
  });

  const Daemon daemon(course);
  const TestCourse undisturbed;
  undisturbed.enrol(students);
  const Daemon calm(undisturbed);
  for (const auto& [student, pushed] : commits) {
    std::vector<std::string> stored;
    for (const PushRecord& push : stored_pushes(course, student)) {
      EXPECT_EQ(push.origin.fate, Fate::landed);
      stored.push_back(push.origin.commit);
    }
    EXPECT_EQ(stored, pushed) << student;
    for (std::size_t step = 0; step < pushed.size(); ++step) {
      push_step(undisturbed, student, step);
    }
    fmt::print("{} made {} pushes\n", student, pushed.size());
  }
  EXPECT_FALSE(fs::exists(course.spool() / "set-aside"));
  EXPECT_THAT(store_of(course).check_integrity(), IsEmpty());
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
  EXPECT_EQ(all_scores(course), all_scores(undisturbed));
}

TEST(Stopped, UnderPushesItEndsCleanlyAndLosesNone) {
  const TestCourse course;
  course.enrol({"s01", "s03"});
  CommitsByStudent commits{{"s01", {}}, {"s03", {}}};
  push_during(course, commits, [&] {
    Daemon daemon(course);
    daemon.wait_for_log("checked the push");
    daemon.reload();
    EXPECT_EQ(daemon.stop(), 0);
  });
  const Daemon daemon(course);
  for (const auto& [student, pushed] : commits) {
    EXPECT_EQ(history(course, student), std::vector<std::string>(pushed.size(), "main landed"));
  }
}

}  // namespace
}  // namespace twinprint::test
