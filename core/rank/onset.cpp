#include "core/rank/onset.hpp"

#include <algorithm>
#include <iterator>
#include <set>

namespace twinprint {
namespace {

// A version that is not flagged is like the other's all the same from this part of the pair's score on, or with this
// part of their shared fingerprints.
constexpr double k_onset_score = 0.75;
constexpr double k_onset_fingerprints = 0.95;

/// The versions of `own`'s member that came before the first one that is like `other`.
std::set<VersionId> versions_before_onset(const Panel& panel, const ClassIndex& index, VersionId own, VersionId other,
                                          double pair_score, std::span<const std::uint64_t> shared) {
  const Register& roll = index.roll();
  const MemberId member = roll.versions()[own].member;
  std::vector<VersionId> versions = roll.members()[member].versions;
  std::ranges::stable_sort(versions, {}, [&](VersionId version) { return roll.origin_of(version).received; });
  std::multiset<VersionId> arrivals;
  for (const std::uint64_t hash : shared) {
    arrivals.insert(index.find_holding(member, hash)->since);
  }
  const auto is_alike = [&](VersionId version) {
    const ScoredPair scored = panel.score_versions(version, other);
    return scored.flagged || scored.score >= k_onset_score * pair_score;
  };

  std::set<VersionId> before;
  std::size_t held = 0;
  for (const VersionId version : versions) {
    held += arrivals.count(version);
    if (version == own || static_cast<double>(held) >= k_onset_fingerprints * static_cast<double>(shared.size()) ||
        (held > 0 && is_alike(version))) {
      break;
    }
    before.insert(version);
  }
  return before;
}

}  // namespace

std::vector<std::uint64_t> dating_fingerprints(const Panel& panel, const ClassIndex& index, const ScoredPair& pair,
                                               std::span<const std::uint64_t> shared) {
  const Register& roll = index.roll();
  std::set<VersionId> early = versions_before_onset(panel, index, pair.a, pair.b, pair.score, shared);
  early.merge(versions_before_onset(panel, index, pair.b, pair.a, pair.score, shared));
  std::vector<std::uint64_t> dating;
  std::ranges::copy_if(shared, std::back_inserter(dating), [&](std::uint64_t hash) {
    const VersionId a = index.find_holding(roll.versions()[pair.a].member, hash)->since;
    const VersionId b = index.find_holding(roll.versions()[pair.b].member, hash)->since;
    const Precedence first = roll.precedence(a, b);
    return first == Precedence::unknown || !early.contains(first == Precedence::a ? a : b);
  });
  return dating;
}

}  // namespace twinprint
