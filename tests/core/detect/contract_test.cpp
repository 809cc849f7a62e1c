// What the Detector interface promises, for every detector.

#include <algorithm>

#include <gmock/gmock.h>

#include "tests/core/detect/submission.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::IsEmpty;

std::vector<std::string> detector_names() {
  std::vector<std::string> names;
  for (const DetectorInfo& detector : pairwise_detectors()) {
    names.emplace_back(detector.name);
  }
  return names;
}

bool is_own_code(const Submission& submission, const TokenSpan& span) {
  const std::span<const TokenMark> marks = submission.side()[span.file].marks;
  return span.first < span.end && span.end <= marks.size() &&
         std::ranges::count(marks.subspan(span.first, span.size()), TokenMark::own) == span.size();
}

/// Compares, and checks what holds for any input.
Comparison checked_comparison(const PairwiseDetector& detector, const Submission& a, const Submission& b) {
  Comparison found = detector.compare(a.side(), b.side());
  const auto is_share = testing::AllOf(testing::Ge(0), testing::Le(1));
  EXPECT_THAT((std::vector{found.score, found.share_a, found.share_b}), testing::Each(is_share));
  for (const TokenMatch& match : found.matches) {
    EXPECT_TRUE(is_own_code(a, match.a) && is_own_code(b, match.b));
    EXPECT_THAT(match.similarity, is_share);
  }
  return found;
}

std::vector<TokenMatch> checked_within(const PairwiseDetector& detector, const Submission& submission) {
  std::vector<TokenMatch> matches = detector.within(submission.side());
  for (const TokenMatch& match : matches) {
    EXPECT_TRUE(is_own_code(submission, match.a) && is_own_code(submission, match.b));
    EXPECT_TRUE(match.a.file < match.b.file || (match.a.file == match.b.file && match.a.end <= match.b.first));
  }
  return matches;
}

class EveryDetector : public testing::TestWithParam<std::string> {
 protected:
  std::shared_ptr<const PairwiseDetector> detector = make_pairwise({GetParam()});
  std::string original = sample("cpp", "original");
  std::string lookalike = sample("cpp", "lookalike");
  std::string other = "long save(Store* store) " + lookalike.substr(lookalike.find('{'));
};

TEST_P(EveryDetector, FindsFilesInAnyOrderAndNoMatchSpansTwo) {
  const Submission a("cpp", {original, "", other});
  const Submission b("cpp", {other, original});
  const Comparison found = checked_comparison(*detector, a, b);
  EXPECT_GT(found.score, 0.95);
  EXPECT_THAT(found.matches,
              testing::UnorderedElementsAre(TokenMatch{a.whole(0), b.whole(1)}, TokenMatch{a.whole(2), b.whole(0)}));
}

TEST_P(EveryDetector, GivesEachSideItsOwnShare) {
  const Comparison found =
      checked_comparison(*detector, Submission("cpp", {original}), Submission("cpp", {other + original}));
  EXPECT_GT(found.share_a, 0.9);
  EXPECT_NEAR(found.share_b, 0.5, 0.15);
}

TEST_P(EveryDetector, StarterAndCommonCodeIsInNoMatchAndNoScore) {
  for (const TokenMark mark : {TokenMark::starter, TokenMark::common}) {
    Submission a("cpp", {original, other});
    Submission b("cpp", {original, other});
    a.mark(a.whole(1), mark);
    b.mark(b.whole(1), mark);
    EXPECT_GT(checked_comparison(*detector, a, b).score, 0.95);
    a.mark(a.whole(0), mark);
    const Comparison found = checked_comparison(*detector, a, b);
    EXPECT_EQ(found.score, 0);
    EXPECT_THAT(found.matches, IsEmpty());
  }
}

TEST_P(EveryDetector, NoMatchSpansOneMarkedToken) {
  const Submission b("cpp", {original});
  for (std::uint32_t token = 0; token < b.whole().end; ++token) {
    Submission a("cpp", {original});
    a.mark({0, token, token + 1}, TokenMark::starter);
    EXPECT_THAT(checked_comparison(*detector, a, b).matches, testing::Not(IsEmpty())) << token;
  }
}

TEST_P(EveryDetector, ImportsCountOnlyWhereDolosIsFollowed) {
  const auto score_after = [&](const std::string& imports) {
    return compare_texts({GetParam()}, "java", imports + sample("java", "original"), imports + sample("java", "gapped"))
        .score;
  };
  EXPECT_EQ(score_after(repeated("import java.util.List;\n", 20)) == score_after(""), GetParam() != "syntax");
}

TEST_P(EveryDetector, SeesThroughLookAlikeAndInvisibleCharacters) {
  const auto with_call = [&](const std::string& call) {
    return std::string(original).insert(original.find("log("), call);
  };
  const Submission plain("cpp", {with_call("say(\"dear items\");")});
  const Submission disguised("cpp", {with_call("s\u0430y\u200b(\"d\u0435ar\u00a0it\u200bems\");")});
  EXPECT_EQ(checked_comparison(*detector, plain, disguised).score, 1);
}

TEST_P(EveryDetector, TakesEmptyAndBrokenInput) {
  const Submission whole("cpp", {original});
  EXPECT_EQ(checked_comparison(*detector, Submission("cpp", {}), whole).score, 0);
  EXPECT_EQ(checked_comparison(*detector, Submission("cpp", {"// none"}), Submission("cpp", {""})).score, 0);
  for (std::size_t cut = 0; cut < original.size(); cut += 13) {
    const Submission broken("cpp", {original.substr(0, cut), original.substr(cut)});
    checked_comparison(*detector, broken, whole);
    checked_within(*detector, broken);
    const std::vector<Fingerprint> fingerprints = detector->fingerprint(broken.document());
    EXPECT_TRUE(std::ranges::is_sorted(fingerprints, {}, &Fingerprint::first_token));
    for (const Fingerprint& fingerprint : fingerprints) {
      EXPECT_TRUE(is_own_code(broken, {0, fingerprint.first_token, fingerprint.end_token}));
    }
  }
}

TEST_P(EveryDetector, TakesALanguageWithoutAGrammar) {
  const Submission a("generic", {original});
  ASSERT_THAT(a.document().nodes, IsEmpty());
  EXPECT_EQ(checked_comparison(*detector, a, a).score, GetParam() == "semantic" ? 0 : 1);
}

TEST_P(EveryDetector, TakesTheEndsOfEveryParametersRange) {
  const Submission a("cpp", {original + sample("cpp", "gapped"), other});
  const Submission b("cpp", {sample("cpp", "renamed")});
  for (const ParameterSpec& spec :
       std::ranges::find(pairwise_detectors(), GetParam(), &DetectorInfo::name)->parameters) {
    for (const double value : {spec.minimum, spec.maximum}) {
      SCOPED_TRACE(testing::Message() << spec.name << " = " << value);
      const auto extreme = make_pairwise({GetParam(), {{std::string(spec.name), value}}});
      checked_comparison(*extreme, a, b);
      checked_within(*extreme, a);
      // Stored fingerprints are reused for as long as the scheme is the same.
      if (extreme->fingerprint(a.document()) != detector->fingerprint(a.document())) {
        EXPECT_NE(extreme->scheme(), detector->scheme());
      }
    }
  }
}

TEST_P(EveryDetector, FindsARepeatWithinAFileOnce) {
  EXPECT_THAT(checked_within(*detector, Submission("cpp", {original + other})), IsEmpty());
  EXPECT_THAT(checked_within(*detector, Submission("cpp", {original + original})), testing::SizeIs(1));
}

TEST_P(EveryDetector, FingerprintsBringACopyToItsSource) {
  const auto source = detector->fingerprint(Submission("cpp", {original}).document());
  const auto copy = detector->fingerprint(Submission("cpp", {other + original}).document());
  EXPECT_NE(std::ranges::find_first_of(source, copy, {}, &Fingerprint::hash, &Fingerprint::hash), source.end());
}

// Quadratic work on these would run into the suite's time limit, and quadratic output into the bound on matches.
TEST_P(EveryDetector, CopesWithManyEqualStatements) {
  constexpr std::size_t statements = 20'000;
  const Submission a("c", {"void f() {\n" + repeated("x++;\n", statements) + "}\n"});
  const Submission b("c", {"void f() {\n" + repeated(repeated("x++;\n", 99) + "g();\n", statements / 100) + "}\n"});
  const Comparison found = checked_comparison(*detector, a, b);
  EXPECT_GT(found.share_b, 0.9);
  EXPECT_LT(found.matches.size(), statements);
  EXPECT_LT(checked_within(*detector, a).size(), statements);
}

TEST_P(EveryDetector, CopesWithManyEqualFunctions) {
  constexpr std::size_t functions = 200;
  const Submission a("cpp", {repeated(original, functions)});
  const Comparison found = checked_comparison(*detector, a, a);
  EXPECT_GT(found.score, 0.95);
  EXPECT_LE(found.matches.size(), 2 * functions);
  EXPECT_THAT(checked_within(*detector, a).size(), testing::AllOf(testing::Gt(0), testing::Le(2 * functions)));
}

INSTANTIATE_TEST_SUITE_P(, EveryDetector, testing::ValuesIn(detector_names()),
                         [](const auto& detector) { return detector.param; });

}  // namespace
}  // namespace twinprint::test
