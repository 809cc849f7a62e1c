#include "core/util/process.hpp"

#include <csignal>

#include <gtest/gtest.h>

#include "core/util/error.hpp"

namespace twinprint::test {

TEST(Process, PassesInputEnvironmentAndArgumentsUnchanged) {
  const ProcessResult result =
      run_process({.arguments = {"sh", "-c", R"(cat; printf '%s %s' "$1" "$WORD" >&2; exit 3)", "sh", "$(a b)"},
                   .environment = {{"WORD", "x;y"}},
                   .input = std::string(1'000'000, 'z')});
  EXPECT_EQ(result.out, std::string(1'000'000, 'z'));
  EXPECT_EQ(result.err, "$(a b) x;y");
  EXPECT_EQ(result.exit_code, 3);
}

TEST(Process, IsKilledAtTheDeadline) {
  const ProcessResult result = run_process({.arguments = {"sleep", "100"}, .deadline = std::chrono::milliseconds(10)});
  EXPECT_TRUE(result.timed_out);
  EXPECT_EQ(result.exit_code, 137);
}

TEST(Process, GivesTheExitCodeEvenIfChildSignalsWereIgnored) {
  std::signal(SIGCHLD, SIG_IGN);
  EXPECT_EQ(run_process({.arguments = {"sh", "-c", "exit 3"}}).exit_code, 3);
}

TEST(Process, MissingProgramIsAnError) { EXPECT_THROW(run_process({.arguments = {"no-such-program"}}), Error); }

}  // namespace twinprint::test
