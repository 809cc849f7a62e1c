#include <algorithm>

#include <gmock/gmock.h>

#include "core/detect/matching/run_search.hpp"
#include "tests/core/detect/submission.hpp"

namespace twinprint::test {
namespace {

using Sequence = std::vector<std::uint32_t>;

SharedRun longest_free_run(const Sequence& a, const Sequence& b) {
  SharedRun longest;
  for (std::uint32_t x = 0; x < a.size(); ++x) {
    for (std::uint32_t y = 0; y < b.size(); ++y) {
      const std::uint32_t length = shared_prefix(Codes(a).subspan(x), Codes(b).subspan(y));
      longest = length > longest.length ? SharedRun{x, y, length} : longest;
    }
  }
  return longest;
}

/// Fails if a code is taken twice or a tile's sides differ.
void take_tile(Sequence& a, Sequence& b, const SharedRun& tile) {
  EXPECT_GE(shared_prefix(Codes(a).subspan(tile.a), Codes(b).subspan(tile.b)), tile.length);
  std::fill_n(&a[tile.a], tile.length, k_blocked);
  std::fill_n(&b[tile.b], tile.length, k_blocked);
}

std::vector<SharedRun> cubic_tiles(Sequence a, Sequence b, std::uint32_t minimum) {
  std::vector<SharedRun> tiles;
  for (SharedRun tile = longest_free_run(a, b); tile.length >= minimum; tile = longest_free_run(a, b)) {
    take_tile(a, b, tile);
    tiles.push_back(tile);
  }
  std::ranges::sort(tiles);
  return tiles;
}

TEST(StringTiling, EqualsTheCubicForm) {
  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    Sequence a = random_codes(random, 1 + random() % 40, 2 + round % 3);
    Sequence b = random_codes(random, 1 + random() % 40, 2 + round % 3);
    a[random() % a.size()] = b[random() % b.size()] = k_blocked;
    const std::uint32_t minimum = 1 + round % 5;
    ASSERT_EQ(greedy_tiles(a, b, minimum), cubic_tiles(a, b, minimum)) << round;
  }
}

TEST(StringTiling, LeavesNoRunFreeInRepetitiveInput) {
  std::mt19937 random(2);
  for (std::uint32_t round = 0; round < 10; ++round) {
    Sequence a(500, 0);
    Sequence b(500, 0);
    for (std::uint32_t index = 0; index < a.size(); index += 20) {
      a[index + random() % 5] = 1;
      b[index + random() % (1 + round)] = 2;
    }
    for (const SharedRun& tile : greedy_tiles(a, b, 3)) {
      EXPECT_GE(tile.length, 3);
      take_tile(a, b, tile);
    }
    EXPECT_LT(longest_free_run(a, b).length, 3);
  }
}

TEST(StringTiling, LaysOneTileOnALongEqualSequence) {
  const Sequence equal(50'000, 7);
  EXPECT_THAT(greedy_tiles(equal, equal, 5), testing::ElementsAre(SharedRun{0, 0, 50'000}));
}

}  // namespace
}  // namespace twinprint::test
