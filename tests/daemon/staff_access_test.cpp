#include <gtest/gtest.h>

#include "core/util/file.hpp"
#include "core/web/encodings.hpp"
#include "daemon/staff/access.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {
namespace {

class StaffToken : public testing::Test {
 protected:
  StaffToken() { write_file(folder / "token", "right"); }

  unsigned status_for(const std::string& user_and_token, const std::string& peer = "proxy") {
    const Request request{.headers = {{"authorization", "Basic " + base64(user_and_token)}}, .peer = peer};
    return access.require_token(request, Secret::in_file(folder / "token"), time).value_or(Response()).status;
  }

  void use_up_guesses(const std::string& user) {
    for (unsigned guess = 0; guess < StaffAccess::k_wrong_tokens_per_minute; ++guess) {
      ASSERT_EQ(status_for(user + ":wrong"), 401);
    }
  }

  TempDir folder;
  StaffAccess access;
  RateLimiter::Clock::time_point time{std::chrono::hours(1)};
};

TEST_F(StaffToken, AfterManyWrongOnesAnAddressLearnsNothingForAWhile) {
  use_up_guesses("guesser");
  EXPECT_EQ(status_for("another name:wrong"), 429);
  EXPECT_EQ(status_for("guesser:right"), 429);
  EXPECT_EQ(status_for("tutor:right", "elsewhere"), 200);
  time += std::chrono::minutes(1);
  EXPECT_EQ(status_for("guesser:right"), 200);
}

TEST_F(StaffToken, AStrangersGuessesDoNotShutOutWhoeverHasSignedIn) {
  for (unsigned round = 0; round <= StaffAccess::k_wrong_tokens_per_minute; ++round) {
    EXPECT_EQ(status_for(""), 401);
    EXPECT_EQ(status_for("tutor:right"), 200);
  }
  use_up_guesses("guesser");
  EXPECT_EQ(status_for("tutor:right"), 200);
  use_up_guesses("tutor");
  EXPECT_EQ(status_for("tutor:right"), 429);
}

}  // namespace
}  // namespace twinprint::test
