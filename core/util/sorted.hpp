#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <span>
#include <vector>

namespace twinprint {

/// Sorts a vector and drops its repeats.
template <typename T>
void sort_unique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Adds `offered` to `held` and returns the items that were new. All three are sorted and without repeats.
template <typename T>
std::vector<T> merge_in(std::vector<T>& held, const std::vector<T>& offered) {
  std::vector<T> added;
  std::set_difference(offered.begin(), offered.end(), held.begin(), held.end(), std::back_inserter(added));
  const auto middle = held.insert(held.end(), added.begin(), added.end());
  std::inplace_merge(held.begin(), middle, held.end());
  return added;
}

/// How many items two sorted vectors without repeats have in common.
template <typename T>
std::size_t count_common(const std::vector<T>& a, const std::vector<T>& b) {
  std::size_t count = 0;
  auto next = b.begin();
  for (const T& item : a) {
    next = std::find_if(next, b.end(), [&](const T& other) { return !(other < item); });
    count += next != b.end() && *next == item ? 1 : 0;
  }
  return count;
}

/// The ascending places in `a` of the values that `b` has too. Both are ascending and without repeats.
/// The result lies in `room`, which must be as long as `a`.
std::span<const std::uint32_t> common_places(std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                                             std::span<std::uint32_t> room);

}  // namespace twinprint
