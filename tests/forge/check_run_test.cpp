#include <numeric>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/web/json_fields.hpp"
#include "tests/forge/stand_in.hpp"

namespace twinprint::test {
namespace {

class CheckRun : public testing::Test {
 protected:
  CheckRun() { forge.control("settings", {{"anyCommit", true}}); }

  /// One range in each of so many files, of which the nth starts at line n.
  static CommitStatus status_with(std::uint32_t ranges, Policy policy = Policy::warn) {
    std::vector<Region> regions;
    for (std::uint32_t line = 1; line <= ranges; ++line) {
      regions.push_back({.path = fmt::format("{:04}.c", line), .first = {.line = line}, .last = {.line = line + 5}});
    }
    return {.repository = "hw1-ann",
            .commit = std::string(40, 'a'),
            .view = StudentView::of(regions, policy, Disclose::lines, true)};
  }

  void expect_one_run_with_each_annotation_once(std::size_t count) const {
    const boost::json::array runs = forge.seen("checkRuns");
    ASSERT_EQ(runs.size(), 1U);
    std::vector<std::int64_t> lines;
    for (const boost::json::value& annotation : *array_at(runs[0], "/annotations")) {
      lines.push_back(*number_at(annotation, "/start_line"));
    }
    std::vector<std::int64_t> expected(count);
    std::iota(expected.begin(), expected.end(), 1);
    EXPECT_EQ(lines, expected);
  }

  StandIn forge{ForgeKind::github};
  std::unique_ptr<Forge> client = forge.client(forge.app_settings());
};

TEST_F(CheckRun, Sends120AnnotationsInThreeRequestsAndNeverAgain) {
  client->post(status_with(120));
  forge.client(forge.app_settings())->post(status_with(120));
  expect_one_run_with_each_annotation_once(120);
  EXPECT_EQ(forge.requests_with("POST /api/v3/repos"), 1U);
  EXPECT_EQ(forge.requests_with("PATCH"), 2U);
}

TEST_F(CheckRun, DoublesNothingWhenRepliesAreLostOrTheServerFails) {
  forge.control("fault", {{"on", "POST .*/check-runs"}, {"act", "lose-reply"}});
  forge.control("fault", {{"on", "PATCH"}, {"reply", {{"status", 503}}}});
  forge.control("fault", {{"on", "PATCH"}, {"act", "lose-reply"}, {"times", 2}});
  for (int failure = 0; failure < 4; ++failure) {
    EXPECT_NE(error_of([&] { client->post(status_with(120)); }), "");
  }
  client->post(status_with(120));
  expect_one_run_with_each_annotation_once(120);
}

TEST_F(CheckRun, KeepsItsTokenUntilThatExpires) {
  client->post(status_with(1));
  client->repositories();
  EXPECT_EQ(forge.requests_with("access_tokens"), 1U);
  forge.control("expire-tokens");
  client->post(status_with(2));
  EXPECT_EQ(forge.requests_with("access_tokens"), 2U);
  EXPECT_EQ(forge.seen("checkRuns").size(), 2U);
}

TEST_F(CheckRun, AnotherViewIsANewRunEvenIfItWasShownBefore) {
  for (const CommitStatus& status : {status_with(1), status_with(0), status_with(1), status_with(1, Policy::reject)}) {
    client->post(status);
  }
  std::vector<std::string> shown;
  for (const boost::json::value& run : forge.seen("checkRuns")) {
    shown.push_back(text_at(run, "/conclusion") + " " + text_at(run, "/annotations/0/annotation_level"));
  }
  EXPECT_THAT(shown, testing::ElementsAre("neutral warning", "success ", "neutral warning", "failure failure"));
}

TEST_F(CheckRun, ALookAlikeFromAStudentsWorkflowDoesNotPassForOurs) {
  client->post(status_with(1));
  forge.control("disown-check-runs");
  client->post(status_with(1));
  EXPECT_EQ(forge.seen("checkRuns").size(), 2U);
}

}  // namespace
}  // namespace twinprint::test
