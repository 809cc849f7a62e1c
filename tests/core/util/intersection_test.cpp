#include <algorithm>
#include <random>
#include <vector>

#include <gtest/gtest.h>

#include "core/util/sorted.hpp"

namespace twinprint::test {

TEST(CommonPlaces, AgreesWithASearchForEachValue) {
  std::mt19937 random(1);
  const auto draw = [&] {
    std::vector<std::uint32_t> values(random() % 100);
    std::ranges::generate(values, [&] { return static_cast<std::uint32_t>(random() % 128) << 25U; });
    sort_unique(values);
    return values;
  };
  for (int round = 0; round < 500; ++round) {
    const std::vector<std::uint32_t> a = draw();
    const std::vector<std::uint32_t> b = draw();
    std::vector<std::uint32_t> expected;
    for (std::uint32_t place = 0; place < a.size(); ++place) {
      if (std::ranges::binary_search(b, a[place])) {
        expected.push_back(place);
      }
    }
    std::vector<std::uint32_t> room(a.size());
    const auto found = common_places(a, b, room);
    ASSERT_EQ(std::vector(found.begin(), found.end()), expected);
  }
}

}  // namespace twinprint::test
