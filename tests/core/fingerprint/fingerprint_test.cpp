#include "core/fingerprint/fingerprint.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <random>
#include <set>

#include <gmock/gmock.h>

namespace twinprint {
namespace {

using Hashes = std::vector<std::uint64_t>;
using testing::ElementsAre;
using testing::IsEmpty;

template <typename T>
std::vector<T> random_sequence(std::mt19937& random, std::size_t size, std::uint32_t alphabet) {
  std::vector<T> items(size);
  std::ranges::generate(items, [&] { return static_cast<T>(random() % alphabet); });
  return items;
}

TEST(RollingHash, DependsOnTheStretchAloneAndTellsStretchesApart) {
  std::mt19937 random(1);
  const auto codes = random_sequence<std::uint32_t>(random, 2000, 3);
  for (const std::size_t k : {1, 2, 7, 40}) {
    const Hashes hashes = kgram_hashes(codes, k);
    ASSERT_EQ(hashes.size(), codes.size() - k + 1);
    std::set<std::vector<std::uint32_t>> stretches;
    for (std::size_t start = 0; start < hashes.size(); ++start) {
      const auto stretch = std::span(codes).subspan(start, k);
      ASSERT_THAT(kgram_hashes(stretch, k), ElementsAre(hashes[start]));
      stretches.emplace(stretch.begin(), stretch.end());
    }
    EXPECT_EQ(std::set(hashes.begin(), hashes.end()).size(), stretches.size());
  }
}

TEST(RollingHash, GivesNothingForTooFewCodes) { EXPECT_THAT(kgram_hashes(std::vector{1U, 2U}, 3), IsEmpty()); }

TEST(RollingHash, SpreadsASmallChangeOverHalfTheBits) {
  std::vector<std::uint32_t> codes(1001);
  std::iota(codes.begin(), codes.end(), 0U);
  const Hashes hashes = kgram_hashes(codes, 1);
  double changed = 0;
  for (std::size_t index = 1; index < hashes.size(); ++index) {
    changed += std::popcount(hashes[index - 1] ^ hashes[index]);
  }
  EXPECT_NEAR(changed / 1000, 32, 1);
}

TEST(Winnowing, KeepsTheRightmostOfEqualMinima) { EXPECT_THAT(winnow(Hashes{5, 1, 1, 7, 8, 9}, 3), ElementsAre(2, 3)); }

TEST(Winnowing, TakesAShortSequenceAsOneWindow) {
  EXPECT_THAT(winnow(Hashes{9, 4, 6}, 10), ElementsAre(1));
  EXPECT_THAT(winnow(Hashes{}, 10), IsEmpty());
}

TEST(Winnowing, EqualsASearchOfEveryWindow) {
  std::mt19937 random(2);
  for (int round = 0; round < 300; ++round) {
    const std::size_t w = 1 + random() % 12;
    const auto hashes = random_sequence<std::uint64_t>(random, w + random() % 80, 2 + round);
    std::set<std::uint32_t> expected;
    for (std::uint32_t start = 0; start + w <= hashes.size(); ++start) {
      std::uint32_t least = start;
      for (std::uint32_t index = start; index < start + w; ++index) {
        least = hashes[index] <= hashes[least] ? index : least;
      }
      expected.insert(least);
    }
    ASSERT_THAT(winnow(hashes, w), testing::ElementsAreArray(expected));
  }
}

}  // namespace
}  // namespace twinprint
