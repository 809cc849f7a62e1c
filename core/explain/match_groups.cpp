#include "core/explain/match_groups.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <queue>
#include <tuple>

namespace twinprint {
namespace {

/// Two spans are the same place if they share this much of the longer.
constexpr double k_linking_overlap = 0.7;

bool is_same_place(const TokenSpan& x, const TokenSpan& y) {
  const double overlap = static_cast<double>(std::min(x.end, y.end)) - std::max(x.first, y.first);
  return overlap >= k_linking_overlap * std::max(x.size(), y.size());
}

/// One end of a match.
struct MatchEnd {
  TokenSpan here;
  TokenSpan there;
  CloneType type = CloneType::exact;
  double similarity = 1;
  std::size_t id = 0;  ///< The two ends of a match differ in the lowest bit only.

  auto key() const { return std::tie(here, there, type, similarity); }

  /// Where `code`, which lies about here, lies at the other end.
  TokenSpan across(const TokenSpan& code) const {
    const double scale = static_cast<double>(there.size()) / std::max(here.size(), 1U);
    const auto moved = [&](double token) {
      return static_cast<std::uint32_t>(std::max(0.0, there.first + (token - here.first) * scale));
    };
    return {there.file, moved(code.first), moved(code.end)};
  }
};

class Grouper {
 public:
  explicit Grouper(std::span<const TokenMatch> matches) : m_index_of(2 * matches.size()), m_placed(2 * matches.size()) {
    for (const TokenMatch& match : matches) {
      m_ends.push_back({match.a, match.b, match.type, match.similarity, m_ends.size()});
      m_ends.push_back({match.b, match.a, match.type, match.similarity, m_ends.size()});
    }
    std::ranges::sort(m_ends, {}, &MatchEnd::key);
    for (std::size_t index = 0; index < m_ends.size(); ++index) {
      m_index_of[m_ends[index].id] = index;
    }
  }

  std::vector<MatchGroup> groups() {
    std::vector<std::size_t> longest_first(m_ends.size());
    std::iota(longest_first.begin(), longest_first.end(), 0U);
    std::ranges::stable_sort(longest_first, std::greater{}, [&](std::size_t end) { return m_ends[end].here.size(); });
    std::vector<MatchGroup> found;
    for (const std::size_t seed : longest_first) {
      if (!m_placed[seed]) {
        found.push_back(grow_from(seed));
      }
    }
    return found;
  }

 private:
  /// An end that belongs to the group, and where the seed's code lies in its file.
  struct Lead {
    std::size_t end = 0;
    TokenSpan code;
  };

  MatchGroup grow_from(std::size_t seed) {
    MatchGroup group;
    double total_similarity = 0;
    std::size_t end_count = 0;
    std::queue<Lead> leads;
    leads.push({seed, m_ends[seed].here});
    for (; !leads.empty(); leads.pop()) {
      const Lead lead = leads.front();
      if (m_placed[lead.end]) {
        continue;
      }
      const std::vector<std::size_t> ends = take_ends_at(lead);
      TokenSpan span = m_ends[lead.end].here;
      double similarity = 0;
      for (const std::size_t index : ends) {
        const MatchEnd& end = m_ends[index];
        span = {span.file, std::min(span.first, end.here.first), std::max(span.end, end.here.end)};
        similarity += end.similarity;
        group.type = std::max(group.type, end.type);
        leads.push({m_index_of[end.id ^ 1U], end.across(lead.code)});
      }
      group.fragments.push_back({span, similarity / static_cast<double>(ends.size())});
      total_similarity += similarity;
      end_count += ends.size();
    }
    group.similarity = total_similarity / static_cast<double>(end_count);
    std::ranges::stable_sort(group.fragments, {}, &GroupFragment::span);
    return group;
  }

  /// Places the lead's own end, and every free one that stands where its code does.
  std::vector<std::size_t> take_ends_at(const Lead& lead) {
    std::vector<std::size_t> taken{lead.end};
    m_placed[lead.end] = true;
    const TokenSpan& code = lead.code;
    const auto reach = static_cast<std::uint32_t>(code.size() * (1 / k_linking_overlap - 1)) + 1;
    const auto index_at = [&](std::uint32_t first) {
      return static_cast<std::size_t>(
          std::ranges::lower_bound(m_ends, TokenSpan{code.file, first, 0}, {}, &MatchEnd::here) - m_ends.begin());
    };
    const std::size_t stop = index_at(code.first + reach);
    for (std::size_t index = index_at(code.first - std::min(reach, code.first)); index < stop; ++index) {
      if (!m_placed[index] && is_same_place(m_ends[index].here, code)) {
        m_placed[index] = true;
        taken.push_back(index);
      }
    }
    return taken;
  }

  std::vector<MatchEnd> m_ends;         ///< Ascending.
  std::vector<std::size_t> m_index_of;  ///< By MatchEnd::id.
  std::vector<bool> m_placed;
};

}  // namespace

std::vector<MatchGroup> group_matches(std::span<const TokenMatch> matches) { return Grouper(matches).groups(); }

}  // namespace twinprint
