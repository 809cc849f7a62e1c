#include "core/explain/provenance.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

// A version that is not flagged is like the other's all the same from this part of the pair's score on, or with this
// part of their shared fingerprints.
constexpr double k_alike_score = 0.75;
constexpr double k_alike_fingerprints = 0.95;

/// The versions of `own`'s submission that came before the first one that is like `other`.
std::set<VersionId> versions_before_alike(const PairScorer& scorer, const FingerprintIndex& index, VersionId own,
                                          VersionId other, double pair_score, std::span<const std::uint64_t> shared) {
  const SubmissionTable& table = index.table();
  const SubmissionId submission = table.versions()[own].submission;
  std::vector<VersionId> versions = table.submissions()[submission].versions;
  std::ranges::stable_sort(versions, {}, [&](VersionId version) { return table.origin_of(version).received; });
  std::multiset<VersionId> arrivals;
  for (const std::uint64_t hash : shared) {
    arrivals.insert(index.find_fingerprint(submission, hash)->since);
  }
  const auto is_alike = [&](VersionId version) {
    const ScoredPair scored = scorer.score_versions(version, other);
    return scored.flagged || scored.score >= k_alike_score * pair_score;
  };

  std::set<VersionId> before;
  std::size_t held = 0;
  for (const VersionId version : versions) {
    held += arrivals.count(version);
    if (version == own || static_cast<double>(held) >= k_alike_fingerprints * static_cast<double>(shared.size()) ||
        (held > 0 && is_alike(version))) {
      break;
    }
    before.insert(version);
  }
  return before;
}

}  // namespace

std::vector<std::uint64_t> shared_fingerprints(const FingerprintIndex& index, VersionId a, const TokenSpan& span,
                                               SubmissionId b) {
  const std::vector<Fingerprint>& all = index.profile(index.table().versions()[a].documents[span.file]).fingerprints;
  auto next = std::ranges::lower_bound(all, span.first, {}, &Fingerprint::first_token);
  while (next != all.begin() && std::prev(next)->end_token > span.first) {
    --next;
  }
  std::vector<std::uint64_t> shared;
  for (; next != all.end() && next->first_token < span.end; ++next) {
    if (index.find_fingerprint(b, next->hash) != nullptr) {
      shared.push_back(next->hash);
    }
  }
  sort_unique(shared);
  return shared;
}

Precedence first_holder(const FingerprintIndex& index, SubmissionId a, SubmissionId b,
                        std::span<const std::uint64_t> shared) {
  std::map<Precedence, std::uint64_t> votes;
  std::uint64_t total = 0;
  for (const std::uint64_t hash : shared) {
    const std::uint32_t weight = index.weight(index.holders(hash).size());
    votes[index.table().precedence(index.find_fingerprint(a, hash)->since, index.find_fingerprint(b, hash)->since)] +=
        weight;
    total += weight;
  }
  const auto majority = std::ranges::find_if(votes, [&](const auto& vote) { return 2 * vote.second > total; });
  return majority == votes.end() ? Precedence::unknown : majority->first;
}

std::vector<TimelineStep> timeline_of(const FingerprintIndex& index, SubmissionId submission,
                                      std::span<const std::uint64_t> shared) {
  std::map<DocumentId, std::vector<std::size_t>> places_in_shared;
  std::vector<TimelineStep> timeline;
  for (const VersionId version : index.table().submissions()[submission].versions) {
    std::vector<bool> held(shared.size());
    for (const DocumentId document : index.table().versions()[version].documents) {
      const auto [places, is_new] = places_in_shared.try_emplace(document);
      for (const Fingerprint& print : is_new ? index.profile(document).fingerprints : std::span<const Fingerprint>{}) {
        const auto found = std::ranges::lower_bound(shared, print.hash);
        if (found != shared.end() && *found == print.hash) {
          places->second.push_back(found - shared.begin());
        }
      }
      for (const std::size_t place : places->second) {
        held[place] = true;
      }
    }
    const auto count = static_cast<double>(std::count(held.begin(), held.end(), true));
    timeline.push_back(
        {index.table().origin_of(version), shared.empty() ? 0 : count / static_cast<double>(shared.size())});
  }
  std::ranges::stable_sort(timeline, {}, [](const TimelineStep& step) { return step.origin.received; });
  return timeline;
}

std::vector<std::uint64_t> dating_fingerprints(const PairScorer& scorer, const FingerprintIndex& index,
                                               const ScoredPair& pair, std::span<const std::uint64_t> shared) {
  const SubmissionTable& table = index.table();
  std::set<VersionId> early = versions_before_alike(scorer, index, pair.a, pair.b, pair.score, shared);
  early.merge(versions_before_alike(scorer, index, pair.b, pair.a, pair.score, shared));
  std::vector<std::uint64_t> dating;
  std::ranges::copy_if(shared, std::back_inserter(dating), [&](std::uint64_t hash) {
    const VersionId a = index.find_fingerprint(table.versions()[pair.a].submission, hash)->since;
    const VersionId b = index.find_fingerprint(table.versions()[pair.b].submission, hash)->since;
    const Precedence first = table.precedence(a, b);
    return first == Precedence::unknown || !early.contains(first == Precedence::a ? a : b);
  });
  return dating;
}

}  // namespace twinprint
