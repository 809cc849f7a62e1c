#include "core/rank/ranking.hpp"

#include <algorithm>
#include <atomic>
#include <tuple>

#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

using MemberPair = std::pair<MemberId, MemberId>;

// How many pairs a listing by score aims to cover when no --top bounds it.
constexpr std::size_t k_pairs_of_open_listing = 25'000;

std::size_t candidate_limit(const Panel& panel, const ReportOptions& options) {
  const std::size_t asked = panel.indexed().settings().candidates;
  const std::size_t members = panel.roll().members().size();
  if (!options.min_score || members == 0) {
    return std::min(asked, members);
  }
  const std::size_t pairs = options.top == ReportOptions{}.top ? k_pairs_of_open_listing : options.top;
  // Both members of a pair may name it, so the lists need twice as many entries.
  return std::min(std::max(asked, 2 * (pairs / members + 1)), members);
}

/// The student first, or the lesser name of two.
MemberPair in_report_order(const Register& roll, MemberId a, MemberId b) {
  const auto key = [&](MemberId id) { return std::tie(roll.members()[id].standing, roll.members()[id].name); };
  return key(a) < key(b) ? MemberPair(a, b) : MemberPair(b, a);
}

std::vector<MemberPair> candidate_pairs(const Panel& panel, std::size_t limit) {
  const std::vector<Member>& members = panel.roll().members();
  std::vector<std::vector<MemberId>> candidates(members.size());
  parallel_for(members.size(), [&](std::size_t id) {
    if (members[id].standing == Standing::student) {
      candidates[id] = panel.candidates_of_member(static_cast<MemberId>(id), limit);
    }
  });
  std::vector<MemberPair> pairs;
  for (MemberId id = 0; id < members.size(); ++id) {
    for (const MemberId other : candidates[id]) {
      pairs.push_back(in_report_order(panel.roll(), id, other));
    }
  }
  sort_unique(pairs);
  return pairs;
}

}  // namespace

std::vector<ScoredPair> rank_class(const Panel& panel, const ReportOptions& options) {
  constexpr std::size_t pairs_between_reports = 256;
  const std::vector<MemberPair> candidates = candidate_pairs(panel, candidate_limit(panel, options));
  std::vector<ScoredPair> pairs(candidates.size());
  std::atomic<std::size_t> finished = 0;
  parallel_for(candidates.size(), [&](std::size_t i) {
    pairs[i] = panel.score_members(candidates[i].first, candidates[i].second);
    const std::size_t done = ++finished;
    if (options.progress && (done % pairs_between_reports == 0 || done == candidates.size())) {
      options.progress("Comparing", done, candidates.size());
    }
  });
  sort_best_first(panel.roll(), pairs);
  return pairs;
}

void sort_best_first(const Register& roll, std::vector<ScoredPair>& pairs) {
  std::ranges::sort(pairs, [&](const ScoredPair& x, const ScoredPair& y) {
    const auto names = [&](const ScoredPair& pair) {
      return std::tie(roll.member_of(pair.a).name, roll.member_of(pair.b).name);
    };
    return x.score != y.score ? x.score > y.score : names(x) < names(y);
  });
}

}  // namespace twinprint
