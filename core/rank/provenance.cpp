#include "core/rank/provenance.hpp"

#include <algorithm>
#include <map>

#include "core/util/sorted.hpp"

namespace twinprint {

std::vector<std::uint64_t> shared_fingerprints(const ClassIndex& index, VersionId a, const TokenSpan& span,
                                               MemberId b) {
  const std::vector<Fingerprint>& all = index.profile(index.roll().versions()[a].documents[span.file]).fingerprints;
  auto next = std::ranges::lower_bound(all, span.first, {}, &Fingerprint::first_token);
  while (next != all.begin() && std::prev(next)->end_token > span.first) {
    --next;
  }
  std::vector<std::uint64_t> shared;
  for (; next != all.end() && next->first_token < span.end; ++next) {
    if (index.find_holding(b, next->hash) != nullptr) {
      shared.push_back(next->hash);
    }
  }
  sort_unique(shared);
  return shared;
}

std::uint32_t count_other_holders(const ClassIndex& index, std::span<const std::uint64_t> shared) {
  if (shared.empty()) {
    return 0;
  }
  std::vector<std::size_t> holders(shared.size());
  std::ranges::transform(shared, holders.begin(), [&](std::uint64_t hash) { return index.holders(hash).size(); });
  // Everyday idioms occur inside any match, so its rarer part tells who has the match as a whole.
  const auto lower_quartile = holders.begin() + std::ssize(holders) / 4;
  std::ranges::nth_element(holders, lower_quartile);
  return static_cast<std::uint32_t>(*lower_quartile - 2);
}

Precedence first_holder(const ClassIndex& index, MemberId a, MemberId b, std::span<const std::uint64_t> shared) {
  std::map<Precedence, std::uint64_t> votes;
  std::uint64_t total = 0;
  for (const std::uint64_t hash : shared) {
    const std::uint32_t weight = index.weight(index.holders(hash).size());
    votes[index.roll().precedence(index.find_holding(a, hash)->since, index.find_holding(b, hash)->since)] += weight;
    total += weight;
  }
  const auto majority = std::ranges::find_if(votes, [&](const auto& vote) { return 2 * vote.second > total; });
  return majority == votes.end() ? Precedence::unknown : majority->first;
}

std::vector<TimelineStep> timeline_of(const ClassIndex& index, MemberId member, std::span<const std::uint64_t> shared) {
  std::map<DocumentId, std::vector<std::size_t>> places_in_shared;
  std::vector<TimelineStep> timeline;
  for (const VersionId version : index.roll().members()[member].versions) {
    std::vector<bool> held(shared.size());
    for (const DocumentId document : index.roll().versions()[version].documents) {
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
        {index.roll().origin_of(version), shared.empty() ? 0 : count / static_cast<double>(shared.size())});
  }
  std::ranges::stable_sort(timeline, {}, [](const TimelineStep& step) { return step.origin.received; });
  return timeline;
}

}  // namespace twinprint
