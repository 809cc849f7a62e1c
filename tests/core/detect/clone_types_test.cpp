// Each language has one function and four variants of it. `lookalike` has its signature but does something else.

#include <gmock/gmock.h>

#include "tests/core/detect/submission.hpp"

namespace twinprint::test {
namespace {

using testing::Field;
using testing::IsEmpty;

class CloneTypes : public testing::TestWithParam<std::string> {
 protected:
  static std::string text(std::string_view name) { return sample(GetParam(), name); }

  static Comparison against_original(const DetectorChoice& choice, const std::string& other) {
    return compare_texts(choice, GetParam(), text("original"), other);
  }

  static std::string with_comments(std::string_view code) {
    std::string commented;
    for (const char character : code) {
      commented += character != '\n' ? std::string(1, character) : GetParam() == "python" ? " # so\n\n" : " // so\n\n";
    }
    return commented;
  }

  static auto is_one_match_of(CloneType type) { return testing::ElementsAre(Field(&TokenMatch::type, type)); }
};

TEST_P(CloneTypes, CommentsAndLayoutLeaveAnExactClone) {
  for (const DetectorInfo& detector : pairwise_detectors()) {
    SCOPED_TRACE(detector.name);
    const Comparison found = against_original({std::string(detector.name)}, with_comments(text("original")));
    EXPECT_THAT(found.matches, is_one_match_of(CloneType::exact));
    EXPECT_GT(found.score, 0.95);
  }
}

TEST_P(CloneTypes, NewNamesAndLiteralsLeaveARenamedClone) {
  for (const DetectorChoice& choice : std::vector<DetectorChoice>{
           {"clones"}, {"syntax"}, {"runs"}, {"tiling"}, {"semantic"}, {"ngram", {{"normalise", 1}}}}) {
    SCOPED_TRACE(choice.name);
    const Comparison found = against_original(choice, text("renamed"));
    EXPECT_THAT(found.matches, is_one_match_of(CloneType::renamed));
    EXPECT_GT(found.score, 0.85);
  }
}

TEST_P(CloneTypes, MovedAndAddedStatementsLeaveAGappedCloneOnly) {
  EXPECT_THAT(against_original({"clones"}, text("gapped")).matches, IsEmpty());
  const Comparison found = against_original({"tiling"}, text("gapped"));
  ASSERT_THAT(found.matches, is_one_match_of(CloneType::gapped));
  EXPECT_GT(found.matches[0].similarity, 0.7);
  EXPECT_LT(found.matches[0].similarity, 1);
}

TEST_P(CloneTypes, ARewriteLeavesASemanticCloneOnly) {
  EXPECT_THAT(against_original({"clones"}, text("rewritten")).matches, IsEmpty());
  EXPECT_THAT(against_original({"tiling"}, text("rewritten")).matches, IsEmpty());
  EXPECT_THAT(against_original({"semantic"}, text("rewritten")).matches, is_one_match_of(CloneType::semantic));
}

TEST_P(CloneTypes, OtherBehaviourUnderTheSameSignatureIsNoClone) {
  for (const char* detector : {"clones", "tiling", "semantic"}) {
    EXPECT_THAT(against_original({detector}, text("lookalike")).matches, IsEmpty()) << detector;
  }
  for (const DetectorInfo& detector : pairwise_detectors()) {
    EXPECT_LT(against_original({std::string(detector.name)}, text("lookalike")).score, 0.4) << detector.name;
  }
}

TEST_P(CloneTypes, ACloneNeedsEnoughTokensAndLines) {
  for (const char* detector : {"clones", "tiling", "semantic"}) {
    EXPECT_THAT(against_original({detector, {{"min-tokens", 150}}}, text("original")).matches, IsEmpty()) << detector;
    EXPECT_THAT(against_original({detector, {{"min-lines", 25}}}, text("original")).matches, IsEmpty()) << detector;
  }
}

TEST_P(CloneTypes, EachIsFoundWithinOneSubmission) {
  const auto within = [](const char* detector, std::string_view variant) {
    const Submission submission(GetParam(), {text("original") + text("lookalike"), text(variant)});
    return make_pairwise({detector})->within(submission.side());
  };
  EXPECT_THAT(within("clones", "original"), is_one_match_of(CloneType::exact));
  EXPECT_THAT(within("clones", "renamed"), is_one_match_of(CloneType::renamed));
  EXPECT_THAT(within("tiling", "gapped"), is_one_match_of(CloneType::gapped));
  EXPECT_THAT(within("semantic", "rewritten"), is_one_match_of(CloneType::semantic));
}

INSTANTIATE_TEST_SUITE_P(, CloneTypes, testing::Values("java", "python", "cpp", "swift"),
                         [](const auto& language) { return language.param; });

}  // namespace
}  // namespace twinprint::test
