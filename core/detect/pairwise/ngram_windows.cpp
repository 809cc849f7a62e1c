#include "core/detect/pairwise/ngram_windows.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

#include "core/detect/matching/gram_table.hpp"

namespace twinprint {
namespace {

/// Of the places where an n-gram stands, so many are tried, and then the first that opens a window exactly.
constexpr std::uint32_t k_duplicates_tried = 32;
/// Under a low threshold a window could fade for ever. It ends at this multiple of its last peak.
constexpr std::uint32_t k_longest_fade = 4;

/// The Jaccard similarity of a growing window, in constant time a step. An n-gram that the other side of the window
/// has counts as shared every time that it occurs. N-grams are numbers below the count that it is made for.
class WindowSimilarity {
 public:
  explicit WindowSimilarity(std::size_t grams) : m_counts(grams) {}

  double add(std::uint32_t a, std::uint32_t b) {
    Count& of_a = m_counts[a];
    ++of_a.in_a;
    m_shared_a += of_a.in_b > 0 ? 1 : 0;
    m_shared_b += of_a.in_a == 1 ? of_a.in_b : 0;
    Count& of_b = m_counts[b];
    ++of_b.in_b;
    m_shared_b += of_b.in_a > 0 ? 1 : 0;
    m_shared_a += of_b.in_b == 1 ? of_b.in_a : 0;
    ++m_size;
    return static_cast<double>(m_shared_a) / (2 * m_size - m_shared_b);
  }

  /// Empties the window, which holds the first n-grams of `a` and `b`.
  void clear(Codes a, Codes b) {
    for (std::uint32_t index = 0; index < m_size; ++index) {
      m_counts[a[index]] = m_counts[b[index]] = {};
    }
    m_size = m_shared_a = m_shared_b = 0;
  }

 private:
  struct Count {
    std::uint32_t in_a = 0;
    std::uint32_t in_b = 0;
  };

  std::vector<Count> m_counts;
  std::uint32_t m_size = 0;
  std::uint32_t m_shared_a = 0;
  std::uint32_t m_shared_b = 0;
};

class WindowScan {
 public:
  enum class Target : std::uint8_t { other_sequence, earlier_in_same };

  WindowScan(Codes a, Codes b, WindowRules rules, Target target)
      : m_rules(rules),
        m_repeats(target == Target::earlier_in_same),
        m_absent(static_cast<std::uint32_t>(a.size())),
        m_places(open_gram_hashes(a, 1)),
        m_a(numbered(m_places.hashes())),
        m_b(numbered(open_gram_hashes(b, 1))),
        m_similarity(a.size() + 1) {}

  std::vector<GramWindow> windows() {
    std::vector<GramWindow> found;
    for (std::uint32_t b = 0; b < m_b.size();) {
      if (const GramWindow window = longest_window_at(b); window.run.length >= m_rules.min_window) {
        found.push_back(window);
        b += window.run.length;
      } else {
        ++b;
      }
    }
    return found;
  }

 private:
  /// Numbers each n-gram by the first place where `a` has it.
  std::vector<std::uint32_t> numbered(const std::vector<std::uint64_t>& hashes) const {
    std::vector<std::uint32_t> numbers(hashes.size());
    std::ranges::transform(hashes, numbers.begin(), [&](std::uint64_t hash) {
      return hash == k_blocked_gram ? k_blocked : std::min(m_places.first(hash), m_absent);
    });
    return numbers;
  }

  GramWindow longest_window_at(std::uint32_t b) {
    GramWindow longest;
    const auto try_place = [&](std::uint32_t a) {
      const GramWindow window = grow(a, b);
      longest = window.run.length > longest.run.length ? window : longest;
    };
    const std::uint32_t end = m_repeats ? b : m_absent;
    std::uint32_t a = m_b[b];
    for (std::uint32_t tried = 0; a < end && tried < k_duplicates_tried; ++tried, a = m_places.next(a)) {
      try_place(a);
    }
    if (const std::uint32_t opening = a < end ? exact_opening(b) : end; opening < end) {
      try_place(opening);
    }
    return longest;
  }

  /// The first place where `a` has the whole least window that starts at `b`.
  std::uint32_t exact_opening(std::uint32_t b) {
    if (!m_openings_of_a) {
      m_openings_of_a.emplace(open_gram_hashes(m_a, m_rules.min_window));
      m_openings_of_b = open_gram_hashes(m_b, m_rules.min_window);
    }
    return b < m_openings_of_b.size() ? m_openings_of_a->first(m_openings_of_b[b]) : GramTable::k_none;
  }

  GramWindow grow(std::uint32_t a, std::uint32_t b) {
    const Codes ahead_a = Codes(m_a).subspan(a, m_repeats ? b - a : std::dynamic_extent);
    const Codes ahead_b = Codes(m_b).subspan(b);
    const std::size_t room = std::min(ahead_a.size(), ahead_b.size());
    GramWindow peak{{a, b, 0}};
    double last = 1;
    for (std::uint32_t size = 1; size <= room && ahead_a[size - 1] != k_blocked && ahead_b[size - 1] != k_blocked;
         ++size) {
      const double similarity = m_similarity.add(ahead_a[size - 1], ahead_b[size - 1]);
      const bool faded = size > k_longest_fade * peak.run.length + m_rules.min_window;
      if (faded || (size >= m_rules.min_window && similarity < m_rules.threshold)) {
        break;
      }
      if (similarity >= last) {
        peak = {{a, b, size}, similarity};
      }
      last = similarity;
    }
    m_similarity.clear(ahead_a, ahead_b);
    return peak;
  }

  WindowRules m_rules;
  bool m_repeats;
  std::uint32_t m_absent;  ///< The number of every n-gram that `a` lacks.
  GramTable m_places;
  std::vector<std::uint32_t> m_a;
  std::vector<std::uint32_t> m_b;
  WindowSimilarity m_similarity;
  std::optional<GramTable> m_openings_of_a;
  std::vector<std::uint64_t> m_openings_of_b;
};

}  // namespace

std::vector<GramWindow> windows_between(Codes a, Codes b, WindowRules rules) {
  return WindowScan(a, b, rules, WindowScan::Target::other_sequence).windows();
}

std::vector<GramWindow> repeated_windows(Codes grams, WindowRules rules) {
  return WindowScan(grams, grams, rules, WindowScan::Target::earlier_in_same).windows();
}

}  // namespace twinprint
