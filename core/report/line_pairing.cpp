#include "core/report/line_pairing.hpp"

#include <algorithm>

namespace twinprint {

std::vector<std::pair<std::size_t, std::size_t>> pair_lines(std::span<const std::uint64_t> left,
                                                            std::span<const std::uint64_t> right) {
  constexpr std::size_t most_cells = 4'000'000;
  if (left.size() * right.size() > most_cells) {
    return {};
  }
  const auto alike = [&](std::size_t i, std::size_t j) { return left[i] != 0 && left[i] == right[j]; };
  // How many lines pair up from line i and line j on.
  std::vector paired(left.size() + 1, std::vector<std::uint16_t>(right.size() + 1));
  for (std::size_t i = left.size(); i-- > 0;) {
    for (std::size_t j = right.size(); j-- > 0;) {
      paired[i][j] = alike(i, j) ? static_cast<std::uint16_t>(paired[i + 1][j + 1] + 1)
                                 : std::max(paired[i + 1][j], paired[i][j + 1]);
    }
  }
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t i = 0, j = 0; i < left.size() && j < right.size();) {
    if (alike(i, j)) {
      pairs.emplace_back(i++, j++);
    } else if (paired[i + 1][j] >= paired[i][j + 1]) {
      ++i;
    } else {
      ++j;
    }
  }
  return pairs;
}

}  // namespace twinprint
