#include "core/detect/matching/coverage.hpp"

#include <algorithm>
#include <numeric>

namespace twinprint {

std::uint32_t count_open(Codes codes) {
  return static_cast<std::uint32_t>(std::ssize(codes) - std::ranges::count(codes, k_blocked));
}

void Coverage::cover(Stretch stretch, double weight) {
  for (std::uint32_t position = stretch.first; position < stretch.end; ++position) {
    if (m_codes[position] != k_blocked) {
      m_weights[position] = std::max(m_weights[position], weight);
    }
  }
}

std::uint32_t Coverage::uncovered(Stretch stretch) const {
  std::uint32_t count = 0;
  for (std::uint32_t position = stretch.first; position < stretch.end; ++position) {
    count += m_codes[position] != k_blocked && m_weights[position] == 0 ? 1 : 0;
  }
  return count;
}

Tally Coverage::tally() const {
  return {.matched = std::accumulate(m_weights.begin(), m_weights.end(), 0.0),
          .own = static_cast<double>(count_open(m_codes))};
}

Comparison scored(Tally a, Tally b) {
  const Tally both{.matched = a.matched + b.matched, .own = a.own + b.own};
  return {.score = both.share(), .share_a = a.share(), .share_b = b.share()};
}

}  // namespace twinprint
