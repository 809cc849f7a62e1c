#include <algorithm>
#include <bit>

#include <gmock/gmock.h>

#include "tests/core/detect/submission.hpp"

namespace twinprint::test {
namespace {

/// Code in which each token is one normalised character: a digit.
std::string digits(const std::vector<std::uint32_t>& codes) {
  std::string text;
  for (const std::uint32_t code : codes) {
    text += std::to_string(code) + " ";
  }
  return text;
}

bool share_a_fingerprint(const PairwiseDetector& detector, const Submission& a, const Submission& b) {
  const std::vector<Fingerprint> of_a = detector.fingerprint(a.document());
  return std::ranges::find_first_of(of_a, detector.fingerprint(b.document()), {}, &Fingerprint::hash,
                                    &Fingerprint::hash) != of_a.end();
}

/// Two texts with no digit in common but for one run, which stands at a random place in each.
struct PlantedRun {
  PlantedRun(std::mt19937& random, std::uint32_t length)
      : run(random_codes(random, length, 4)),
        in_a{0, static_cast<std::uint32_t>(random() % 40)},
        a("generic", {surrounded(random, in_a.first, 4)}),
        b("generic", {surrounded(random, random() % 40, 7)}) {
    in_a.end = in_a.first + length;
  }

  std::string surrounded(std::mt19937& random, std::size_t before, std::uint32_t lowest_digit) const {
    std::vector<std::uint32_t> codes = random_codes(random, before + random() % 40, 3);
    std::ranges::for_each(codes, [&](std::uint32_t& code) { code += lowest_digit; });
    codes.insert(codes.begin() + static_cast<std::ptrdiff_t>(before), run.begin(), run.end());
    return digits(codes);
  }

  std::vector<std::uint32_t> run;
  TokenSpan in_a;
  Submission a;
  Submission b;
};

TEST(Winnow, FindsEverySharedRunOfWPlusKMinusOneAndNoneShorterThanK) {
  std::mt19937 random(1);
  for (int round = 0; round < 400; ++round) {
    const auto k = static_cast<std::uint32_t>(12 + random() % 20);
    const auto w = static_cast<std::uint32_t>(1 + random() % 20);
    SCOPED_TRACE(testing::Message() << "round " << round << ", k " << k << ", w " << w);
    const auto detector = make_pairwise({"winnow", {{"k", k}, {"w", w}}});

    const PlantedRun enough(random, w + k - 1);
    ASSERT_TRUE(share_a_fingerprint(*detector, enough.a, enough.b));
    ASSERT_THAT(detector->compare(enough.a.side(), enough.b.side()).matches,
                testing::ElementsAre(testing::Field(&TokenMatch::a, enough.in_a)));

    const PlantedRun too_short(random, k - 1);
    ASSERT_FALSE(share_a_fingerprint(*detector, too_short.a, too_short.b));
    ASSERT_THAT(detector->compare(too_short.a.side(), too_short.b.side()).matches, testing::IsEmpty());
  }
}

TEST(Winnow, TakesNoHashCollisionForAMatch) {
  // 1,024 terms of the Thue-Morse sequence and their complement collide in every polynomial hash modulo 2^64.
  constexpr std::uint32_t length = 1024;
  std::vector<std::uint32_t> sequence;
  std::vector<std::uint32_t> complement;
  for (std::uint32_t index = 0; index < length; ++index) {
    sequence.push_back(std::popcount(index) % 2);
    complement.push_back(1 - sequence.back());
  }
  const Submission a("generic", {digits(sequence)});
  const Submission b("generic", {digits(complement)});
  const auto detector = make_pairwise({"winnow", {{"k", length}}});
  ASSERT_TRUE(share_a_fingerprint(*detector, a, b));

  const Comparison found = detector->compare(a.side(), b.side());
  EXPECT_EQ(found.score, 0);
  EXPECT_THAT(found.matches, testing::IsEmpty());
}

TEST(Winnow, IsBlindToNamesKeywordsAndWhiteSpaceButNotToLiterals) {
  const DetectorChoice choice{"winnow", {{"k", 8}, {"w", 1}}};
  EXPECT_EQ(compare_texts(choice, "c", "int x = f(1, \"a b\");", "long\nyy=gg( 1,\"ab\" ) ;").score, 1);
  EXPECT_EQ(compare_texts(choice, "c", "int x = f(1, \"ab\");", "int x = f(2, \"cd\");").score, 0);
}

TEST(Winnow, CountsCharactersAndNotBytes) {
  const std::string text = "\"čćž\"";
  EXPECT_EQ(
      compare_texts({"winnow", {{"k", 5}, {"w", 1}}}, "python", "x=" + text, "f(" + text + ")").metrics.front().value,
      5);
}

}  // namespace
}  // namespace twinprint::test
