#include "core/detect/matching/run_search.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/fingerprint/fingerprint.hpp"

namespace twinprint {
namespace {

constexpr std::uint32_t k_places_tried = 32;

/// Finds, from left to right, the runs of `from` that occur in `in`.
class RunScan {
 public:
  enum class Target : std::uint8_t { other_sequence, later_in_same };

  RunScan(const GramIndex& from, const GramIndex& in, Reach reach, Target target)
      : m_from(from), m_in(in), m_reach(reach), m_repeats(target == Target::later_in_same) {}

  std::vector<SharedRun> runs() {
    std::vector<SharedRun> found;
    for (std::uint32_t gram = 0; gram < m_from.positions.size(); ++gram) {
      if (m_from.positions[gram] < m_covered_end) {
        continue;
      }
      if (const SharedRun ahead = longest_ahead(gram); ahead.length >= m_from.k) {
        found.push_back(reach_back(ahead));
        m_tally.matched += ahead.in_a().end - std::max(found.back().a, m_covered_end);
        m_covered_end = ahead.in_a().end;
      }
    }
    return found;
  }

  /// What runs() covered.
  Tally tally() const { return m_tally; }

 private:
  std::uint32_t room_between(std::uint32_t a, std::uint32_t b) const {
    return m_repeats ? b - a : static_cast<std::uint32_t>(m_from.codes.size()) - a;
  }

  SharedRun longest_ahead(std::uint32_t gram) const {
    const std::uint32_t a = m_from.positions[gram];
    const GramTable& table = m_in.table;
    SharedRun best;
    std::uint32_t tried = 0;
    for (std::uint32_t place = m_repeats ? table.next(gram) : table.first(m_from.table.hashes()[gram]);
         place != GramTable::k_none && tried < k_places_tried; place = table.next(place)) {
      const std::uint32_t b = m_in.positions[place];
      if (room_between(a, b) >= m_from.k) {
        ++tried;
        const std::uint32_t length = shared_prefix(m_from.codes.subspan(a, room_between(a, b)), m_in.codes.subspan(b));
        best = length > best.length ? SharedRun{a, b, length} : best;
      }
    }
    return best;
  }

  SharedRun reach_back(SharedRun run) const {
    const std::uint32_t floor = m_reach == Reach::maximal ? 0 : m_covered_end;
    while (run.a > floor && run.b > 0 && (!m_repeats || run.length < run.b - run.a) &&
           m_from.codes[run.a - 1] == m_in.codes[run.b - 1] && m_from.codes[run.a - 1] != k_blocked) {
      run = {run.a - 1, run.b - 1, run.length + 1};
    }
    return run;
  }

  const GramIndex& m_from;
  const GramIndex& m_in;
  Reach m_reach;
  bool m_repeats;
  std::uint32_t m_covered_end = 0;
  Tally m_tally{.own = static_cast<double>(count_open(m_from.codes))};
};

/// Joins the runs that are parts of one.
std::vector<SharedRun> joined_runs(std::vector<SharedRun> runs) {
  const auto offset = [](const SharedRun& run) { return std::int64_t{run.b} - run.a; };
  std::ranges::sort(runs, {}, [&](const SharedRun& run) { return std::pair(offset(run), run.a); });
  std::vector<SharedRun> joined;
  for (const SharedRun& run : runs) {
    if (!joined.empty() && offset(joined.back()) == offset(run) && run.a <= joined.back().in_a().end) {
      joined.back().length = std::max(joined.back().length, run.in_a().end - joined.back().a);
    } else {
      joined.push_back(run);
    }
  }
  return joined;
}

void sort_longest_first(std::vector<SharedRun>& runs) {
  std::ranges::sort(runs);
  std::ranges::stable_sort(runs, std::greater{}, &SharedRun::length);
}

/// Leaves out each run that adds fewer than `k` / 2 codes to the longer ones on either side.
std::vector<SharedRun> distinct_runs(std::vector<SharedRun> runs, const GramIndex& a, const GramIndex& b) {
  sort_longest_first(runs);
  Coverage in_a(a.codes);
  Coverage in_b(b.codes);
  std::vector<SharedRun> distinct;
  for (const SharedRun& run : runs) {
    if (2 * std::max(in_a.uncovered(run.in_a()), in_b.uncovered(run.in_b())) >= a.k) {
      in_a.cover(run.in_a());
      in_b.cover(run.in_b());
      distinct.push_back(run);
    }
  }
  return distinct;
}

}  // namespace

GramIndex::GramIndex(Codes sequence, Winnowing winnowing) : codes(sequence), k(winnowing.k) {
  const std::vector<std::uint64_t> hashes = open_gram_hashes(codes, k);
  // Each open part is winnowed alone, so that what is kept of a file does not depend on its neighbours.
  for (auto first = hashes.begin(); first != hashes.end();) {
    const auto end = std::find(first, hashes.end(), k_blocked_gram);
    for (const std::uint32_t index : winnow({first, end}, winnowing.w)) {
      positions.push_back(static_cast<std::uint32_t>(first - hashes.begin()) + index);
    }
    first = std::find_if(end, hashes.end(), [](std::uint64_t hash) { return hash != k_blocked_gram; });
  }
  std::vector<std::uint64_t> kept(positions.size());
  std::ranges::transform(positions, kept.begin(), [&](std::uint32_t position) { return hashes[position]; });
  table = GramTable(std::move(kept));
}

TwoWayRuns runs_between(const GramIndex& a, const GramIndex& b, Reach reach) {
  RunScan forward(a, b, reach, RunScan::Target::other_sequence);
  RunScan backward(b, a, reach, RunScan::Target::other_sequence);
  std::vector<SharedRun> runs = forward.runs();
  for (const SharedRun& run : backward.runs()) {
    runs.push_back({run.b, run.a, run.length});
  }
  return {.runs = distinct_runs(joined_runs(std::move(runs)), a, b), .a = forward.tally(), .b = backward.tally()};
}

std::vector<SharedRun> repeated_runs(const GramIndex& text, Reach reach) {
  std::vector<SharedRun> runs = RunScan(text, text, reach, RunScan::Target::later_in_same).runs();
  sort_longest_first(runs);
  return runs;
}

}  // namespace twinprint
