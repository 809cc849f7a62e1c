#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <queue>
#include <tuple>
#include <utility>

#include "core/detect/matching/gram_table.hpp"
#include "core/detect/matching/shared_run.hpp"

namespace twinprint {
namespace {

/// All runs are listed while the pairs of equal stretches number no more than this for each code.
constexpr std::size_t k_seeds_per_code = 32;

/// Works on copies of the sequences, in which it blocks every code that gets a tile.
class Tiler {
 public:
  Tiler(Codes a, Codes b) : m_a(a.begin(), a.end()), m_b(b.begin(), b.end()) {}

  /// Lays tiles until no free run of `length` is left.
  void tile_down_to(std::uint32_t length) {
    if (!try_longest_first(length)) {
      tile_down_to(2 * length);
      if (!try_longest_first(length)) {
        tile_first_fit(length);
      }
    }
  }

  std::vector<SharedRun> finish() && {
    std::ranges::sort(m_tiles);
    return std::move(m_tiles);
  }

 private:
  /// For each position of a, the first of b with the same stretch ahead of it.
  std::vector<std::uint32_t> seeds(const GramTable& table, std::uint32_t length) const {
    const std::vector<std::uint64_t> hashes = open_gram_hashes(m_a, length);
    std::vector<std::uint32_t> firsts(hashes.size());
    std::ranges::transform(hashes, firsts.begin(), [&](std::uint64_t hash) { return table.first(hash); });
    return firsts;
  }

  SharedRun free_run_at(std::uint32_t a, std::uint32_t b) const {
    return {a, b, shared_prefix(Codes(m_a).subspan(a), Codes(m_b).subspan(b))};
  }

  bool is_free_match(std::uint32_t a, std::uint32_t b) const { return m_a[a] == m_b[b] && m_a[a] != k_blocked; }

  /// Every free run of at least `length` that cannot be made longer; none if there are too many to list.
  std::optional<std::vector<SharedRun>> maximal_runs(std::uint32_t length) const {
    const GramTable table(open_gram_hashes(m_b, length));
    const std::vector<std::uint32_t> firsts = seeds(table, length);
    std::size_t seed_count = 0;
    for (const std::uint32_t first : firsts) {
      seed_count += table.count_from(first);
    }
    if (seed_count > k_seeds_per_code * (m_a.size() + m_b.size())) {
      return std::nullopt;
    }

    std::vector<SharedRun> runs;
    for (std::uint32_t a = 0; a < firsts.size(); ++a) {
      for (std::uint32_t b = firsts[a]; b != GramTable::k_none; b = table.next(b)) {
        if (a > 0 && b > 0 && is_free_match(a - 1, b - 1)) {
          continue;
        }
        if (const SharedRun run = free_run_at(a, b); run.length >= length) {
          runs.push_back(run);
        }
      }
    }
    return runs;
  }

  bool try_longest_first(std::uint32_t length) {
    std::optional<std::vector<SharedRun>> runs = maximal_runs(length);
    if (!runs) {
      return false;
    }
    const auto later = [](const SharedRun& x, const SharedRun& y) {
      return std::tie(x.length, y.a, y.b) < std::tie(y.length, x.a, x.b);
    };
    std::priority_queue queue(later, std::move(*runs));
    while (!queue.empty()) {
      const SharedRun run = queue.top();
      queue.pop();
      const SharedRun rest = free_part(run);
      if (rest == run) {
        lay(run);
      } else if (rest.length >= length) {
        queue.push(rest);
      }
    }
    return true;
  }

  /// Earlier tiles are no shorter than `run`, so they can have taken only its ends.
  SharedRun free_part(SharedRun run) const {
    while (run.length > 0 && !is_free_match(run.a, run.b)) {
      run = {run.a + 1, run.b + 1, run.length - 1};
    }
    while (run.length > 0 && !is_free_match(run.a + run.length - 1, run.b + run.length - 1)) {
      --run.length;
    }
    return run;
  }

  /// Gives each position of a the first partner that is still free. A partner is tried once only.
  void tile_first_fit(std::uint32_t length) {
    const GramTable table(open_gram_hashes(m_b, length));
    const std::vector<std::uint32_t> firsts = seeds(table, length);
    std::vector<std::uint32_t> untried(m_b.size());  // By the start of each chain.
    std::iota(untried.begin(), untried.end(), 0U);
    for (std::uint32_t a = 0; a < firsts.size(); ++a) {
      if (firsts[a] == GramTable::k_none) {
        continue;
      }
      for (std::uint32_t& b = untried[firsts[a]]; b != GramTable::k_none && m_a[a] != k_blocked; b = table.next(b)) {
        if (m_b[b + length - 1] == k_blocked) {
          continue;
        }
        if (const SharedRun run = free_run_at(a, b); run.length >= length) {
          lay(run);
        }
      }
    }
  }

  void lay(const SharedRun& tile) {
    std::fill_n(m_a.begin() + tile.a, tile.length, k_blocked);
    std::fill_n(m_b.begin() + tile.b, tile.length, k_blocked);
    m_tiles.push_back(tile);
  }

  std::vector<std::uint32_t> m_a;
  std::vector<std::uint32_t> m_b;
  std::vector<SharedRun> m_tiles;
};

}  // namespace

std::vector<SharedRun> greedy_tiles(Codes a, Codes b, std::uint32_t minimum_tile) {
  Tiler tiler(a, b);
  tiler.tile_down_to(minimum_tile);
  return std::move(tiler).finish();
}

}  // namespace twinprint
