#include "core/fingerprint/winnowing.hpp"

#include <algorithm>

namespace twinprint {

std::vector<std::uint32_t> winnow(std::span<const std::uint64_t> hashes, std::size_t w) {
  w = std::min(w, hashes.size());
  std::vector<std::uint32_t> chosen;
  // From `front` to `back`: the indices that can still be a window's minimum, with strictly ascending hashes.
  std::vector<std::uint32_t> queue(hashes.size());
  std::size_t front = 0;
  std::size_t back = 0;
  for (std::uint32_t index = 0; index < hashes.size(); ++index) {
    while (back > front && hashes[queue[back - 1]] >= hashes[index]) {
      --back;
    }
    queue[back++] = index;
    if (queue[front] + w <= index) {
      ++front;
    }
    if (index + 1 >= w && (chosen.empty() || chosen.back() != queue[front])) {
      chosen.push_back(queue[front]);
    }
  }
  return chosen;
}

}  // namespace twinprint
