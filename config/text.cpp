#include "config/text.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Insertions, deletions and substitutions, with a swap of neighbours as one edit. No library here has it.
std::size_t edits_between(std::string_view from, std::string_view to) {
  std::vector<std::size_t> before_last(to.size() + 1);
  std::vector<std::size_t> last(to.size() + 1);
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= from.size(); ++i) {
    std::swap(before_last, last);
    std::swap(last, row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        row[j] = std::min(row[j], before_last[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::string slug_of(std::string_view name) {
  std::string slug;
  bool gap = false;
  for (const char letter : lower_case(name)) {
    if (is_ascii_byte(letter) && !is_ascii_letter_or_digit(letter)) {
      gap = !slug.empty();
      continue;
    }
    if (std::exchange(gap, false)) {
      slug += '-';
    }
    slug += letter;
  }
  return slug;
}

std::string_view nearest_word(std::string_view word, const std::vector<std::string_view>& candidates) {
  const std::string lower = lower_case(word);
  // A candidate that holds the word, or that the word holds, is nearer than its length makes it seem.
  return std::ranges::min(candidates, {}, [&](std::string_view candidate) {
    const std::size_t edits = edits_between(lower, candidate);
    const bool holds = lower.size() > 2 && candidate.size() > 2 &&
                       (lower.find(candidate) != std::string::npos || candidate.find(lower) != std::string_view::npos);
    return std::pair(holds ? std::min<std::size_t>(edits, 2) : edits, edits);
  });
}

}  // namespace twinprint
