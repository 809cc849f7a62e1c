#include "core/detect/auto/gram_counts.hpp"

#include <algorithm>
#include <map>
#include <random>

#include <gtest/gtest.h>

namespace twinprint::test {

TEST(GramCounts, AgreeWithAMapWhileTheTableGrows) {
  std::mt19937 random(1);
  GramCounts counts;
  std::map<std::uint32_t, std::uint32_t> expected;
  for (int round = 0; round < 40; ++round) {
    std::vector<std::uint32_t> grams(random() % 2000);
    std::ranges::generate(grams, [&] { return static_cast<std::uint32_t>(random() % 20'000) * 0x9e3779b1U; });
    grams.push_back(0);
    const std::vector<std::uint32_t> found = counts.counts_of(grams);
    for (std::size_t i = 0; i < grams.size(); ++i) {
      ASSERT_EQ(found[i], expected[grams[i]]);
    }
    counts.count(grams);
    for (const std::uint32_t gram : grams) {
      ++expected[gram];
    }
  }
}

}  // namespace twinprint::test
