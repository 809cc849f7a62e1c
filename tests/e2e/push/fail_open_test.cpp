#include <csignal>
#include <thread>

#include <sys/socket.h>

#include "hook/installer.hpp"
#include "tests/e2e/push/connection.hpp"
#include "tests/e2e/push/helpers.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;

TEST(DaemonDown, PushesGoInAndAreTakenInOnceAndInOrder) {
  const TestCourse course(k_reject_any_copy);
  course.enrol({"s02", "s06"});
  EXPECT_EQ(hand_in(course, "s06", "s06"), "later");
  EXPECT_EQ(hand_in(course, "s02", "s02"), "later");
  const Timestamp before_start = now();

  const Daemon daemon(course);
  EXPECT_EQ(outcome(course.push("s06", {})), "quiet") << "s06 had the code first";
  EXPECT_EQ(outcome(course.push("s02", {})), "refused");
  EXPECT_THAT(history(course, "s06"), ElementsAre("main landed", "main landed"));
  EXPECT_THAT(history(course, "s02"), ElementsAre("main landed", "main refused"));
  const PushRecord late = stored_pushes(course, "s02").at(0);
  EXPECT_LE(late.origin.received, before_start);
  EXPECT_THAT(store_of(course).pushes().answers(late.origin.push), IsEmpty());
}

TEST(DaemonDown, ACopyThatWasForcePushedAwayAndPrunedIsStillFound) {
  const TestCourse course;
  course.enrol({"s02", "s06"});
  hand_in(course, "s02", "s02");
  hand_in(course, "s06", "s06");
  fs::remove_all(course.work_tree("s06"));
  commit_files(course.work_tree("s06"), sample_answer("s04"));
  EXPECT_EQ(outcome(run_process(course.push_command("s06", {"--force", "main"}))), "later");
  git(course.repository("s06"), {"gc", "--quiet", "--prune=now"});

  const Daemon daemon(course);
  EXPECT_THAT(history(course, "s06"), ElementsAre("main overwritten", "main landed"));
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

TEST(DaemonDown, ACopyThatAnotherHookRefusedIsStillFound) {
  const TestCourse course;
  course.add_students({"s06"});
  write_script(course.repository("s06") / "hooks/pre-receive", "exit 1");
  course.enrol({"s02"});
  hand_in(course, "s02", "s02");
  EXPECT_NE(course.push("s06", sample_answer("s06")).exit_code, 0);
  const Daemon daemon(course);
  EXPECT_THAT(flagged_pairs(course), ElementsAre("s02,s06"));
}

TEST(DaemonDown, ASpoolThatIsReadTwiceChangesNothing) {
  const TestCourse course;
  course.enrol({"s01"});
  hand_in(course, "s01", "s01");
  hand_in(course, "s01", "s03");
  fs::copy(course.spool(), course.root() / "kept");
  for (int round = 0; round < 2; ++round) {
    fs::copy(course.root() / "kept", course.spool(), fs::copy_options::skip_existing | fs::copy_options::recursive);
    const Daemon daemon(course);
    EXPECT_THAT(history(course, "s01"), ElementsAre("main landed", "main landed"));
  }
}

TEST(DaemonDown, DamagedAndDeadlyNoticesAreSetAsideAndTheRestGoOn) {
  const TestCourse course;
  course.enrol({"s01"});
  hand_in(course, "s01", "s01");
  const std::string good = notice_of_main(course, "s01", "repository " + course.repository("s01").string());
  write_file(course.spool() / "1-1.pre-receive", "");
  write_file(course.spool() / "2-1.pre-receive", good.substr(0, good.size() - 10));
  write_file(course.spool() / "3-1.pre-receive", good);
  const fs::path draft = course.spool() / ".4-1.pre-receive";
  write_file(draft, good);
  fs::last_write_time(draft, fs::last_write_time(draft) - std::chrono::days(2));
  write_file(course.spool() / ".3-1.pre-receive.attempts", std::string(25, '\0'));

  const Daemon daemon(course);
  EXPECT_THAT(history(course, "s01"), ElementsAre("main landed"));
  EXPECT_EQ(std::distance(fs::directory_iterator(course.spool() / "set-aside"), {}), 3);
  EXPECT_FALSE(fs::exists(draft));
  daemon.wait_for_log("has died 25 times");
}

TEST(DaemonStalled, ThePushGoesInAndIsNotRecordedAsToldOrRefused) {
  const TestCourse course(k_reject_any_copy);
  course.enrol({"s02", "s06"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");
  course.write_settings(k_reject_any_copy + std::string("hook: {deadline: 2s}"));
  course.output({"install"});

  daemon.signal(SIGSTOP);
  const ProcessResult copy = course.push("s06", sample_answer("s06"));
  daemon.signal(SIGCONT);
  EXPECT_EQ(copy.exit_code, 0) << copy.err;
  EXPECT_THAT(history(course, "s06"), ElementsAre("main landed"));
  EXPECT_THAT(store_of(course).pushes().answers(stored_pushes(course, "s06").at(0).origin.push), IsEmpty());
}

TEST(DaemonStalled, AnAnswerThatNoHookAcknowledgesWasNotTold) {
  const TestCourse course(k_reject_any_copy);
  course.add_students({"s06"});
  ASSERT_EQ(hand_in(course, "s06", "s06"), "quiet");
  course.enrol({"s02"});
  const Daemon daemon(course);
  hand_in(course, "s02", "s02");

  const std::string notice = notice_of_main(course, "s06", "repository " + course.repository("s06").string());
  EXPECT_THAT(http_on_socket(course, "/v1/hook/check", notice).body, testing::StartsWith("twinprint refuse\n"));
  EXPECT_THAT(history(course, "s06"), ElementsAre("main pending"));
  EXPECT_THAT(store_of(course).pushes().answers(stored_pushes(course, "s06").at(0).origin.push), IsEmpty());
}

/// Answers one connection on a Unix socket with the given bytes.
std::jthread answer_once(const fs::path& path, const std::string& reply) {
  return std::jthread([listening = listen_at(path), reply] {
    const Descriptor connection(::accept4(listening.get(), nullptr, nullptr, SOCK_CLOEXEC));
    ::send(connection.get(), reply.data(), reply.size(), MSG_NOSIGNAL);
  });
}

TEST(Garbage, OnlyAWholeRefusalRefuses) {
  const TestCourse course;
  course.enrol({"s01"});
  const auto meets = [&](const std::string& reply) {
    const std::jthread impostor = answer_once(course.socket(), reply);
    return outcome(course.push("s01", {}));
  };
  const std::string refusal = "twinprint refuse\n\ntwinprint: Not accepted\n";
  const std::string length = "\r\nContent-Length: " + std::to_string(refusal.size()) + "\r\n\r\n";
  for (const std::string& reply :
       {std::string(), std::string(100'000, '\xff'), "HTTP/1.1 200 OK" + length + refusal.substr(0, 20),
        "HTTP/1.1 500 Oh" + length + refusal, "HTTP/1.1 200 OK" + length + std::string(refusal.size(), 'x')}) {
    EXPECT_EQ(meets(reply), "later") << reply.substr(0, 80);
  }
  EXPECT_EQ(meets("HTTP/1.1 200 OK" + length + refusal), "refused");
}

TEST(BrokenProgram, ThePushGoesInAndIsStillTakenIn) {
  const TestCourse course;
  course.enrol({"s01"});
  const fs::path program = course.root() / "twinprint-hook";
  install_hooks(load_course(course.config()), hook_folder_of(course.repository("s01")), program);

  EXPECT_EQ(hand_in(course, "s01", "s01"), "quiet") << "missing";
  for (const std::string fault : {"kill -SEGV $$", "kill -KILL $$", "exit 1"}) {
    write_script(program, fault);
    EXPECT_EQ(outcome(course.push("s01", {})), "quiet") << fault;
  }
  write_file(program, read_file(program_path("twinprint-hook")).substr(0, 1000));
  EXPECT_EQ(outcome(course.push("s01", {})), "quiet") << "cut short";

  const Daemon daemon(course);
  EXPECT_EQ(history(course, "s01"), std::vector<std::string>(5, "main landed"));
}

TEST(BrokenSpool, PushesAreCheckedWithoutIt) {
  const TestCourse course;
  course.enrol({"s01"});
  fs::remove(course.spool());
  write_file(course.spool(), "");
  EXPECT_EQ(outcome(course.push("s01", sample_starter())), "later");
  const Daemon daemon(course);
  EXPECT_EQ(hand_in(course, "s01", "s01"), "quiet");
  wait_until("the push has landed", [&] { return store_of(course).pushes().tips("s01").size() == 1; });
}

TEST(HookProgram, LoadsNoLargeLibrary) {
  const std::string libraries = run_process({.arguments = {"ldd", program_path("twinprint-hook")}}).out;
  EXPECT_THAT(libraries, HasSubstr("libc.so"));
  EXPECT_THAT(libraries, Not(testing::ContainsRegex("libgit2|libcurl|libssl|libsqlite")));
}

}  // namespace
}  // namespace twinprint::test
