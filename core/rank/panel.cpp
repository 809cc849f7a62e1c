#include "core/rank/panel.hpp"

#include <algorithm>
#include <tuple>

#include "core/rank/candidates.hpp"
#include "core/rank/sides.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

// An earlier version stands for a pair only if it changes the verdict or scores this much higher.
constexpr double k_clearly_higher = 0.05;

std::vector<std::uint64_t> hashes_of_member(const ClassIndex& index, MemberId member) {
  std::vector<std::uint64_t> hashes(index.holdings(member).size());
  std::ranges::transform(index.holdings(member), hashes.begin(), &Holding::hash);
  return hashes;
}

template <typename HashesIn>
std::vector<MemberId> gather_candidates(const IndexedClass& indexed, MemberId member, std::size_t limit,
                                        const HashesIn& hashes_in) {
  std::vector<MemberId> candidates;
  const std::size_t members = indexed.roll().members().size();
  if (members <= limit + 1) {
    for (MemberId other = 0; other < members; ++other) {
      if (indexed.roll().may_pair(member, other)) {
        candidates.push_back(other);
      }
    }
    return candidates;
  }
  for (const Track& track : indexed.tracks()) {
    const std::vector<MemberId> nearest = nearest_members(track.index, member, hashes_in(track.index), limit);
    candidates.insert(candidates.end(), nearest.begin(), nearest.end());
  }
  sort_unique(candidates);
  return candidates;
}

}  // namespace

Panel::Panel(const IndexedClass& indexed)
    : m_class(indexed),
      m_documents([this](DocumentId id) { return m_class.load(id); }),
      m_shelf([this](DocumentId id) { return MarkedDocument(document(id), m_class.starter_code()); }) {
  for (const Track& track : indexed.tracks()) {
    m_judges.push_back(track.method->judge(track.index, m_shelf));
  }
}

std::vector<MemberId> Panel::candidates_of_version(VersionId version, std::size_t limit) const {
  return gather_candidates(m_class, roll().versions()[version].member, limit,
                           [&](const ClassIndex& index) { return index.hashes_of(version); });
}

std::vector<MemberId> Panel::candidates_of_member(MemberId member, std::size_t limit) const {
  return gather_candidates(m_class, member, limit,
                           [&](const ClassIndex& index) { return hashes_of_member(index, member); });
}

ScoredPair Panel::score_version(VersionId a, MemberId b) const {
  std::vector<std::pair<VersionId, VersionId>> earlier;
  if (roll().members()[b].versions.size() > 1) {
    for (const Track& track : m_class.tracks()) {
      earlier.emplace_back(a, nearest_version(track.index, b, track.index.hashes_of(a)));
    }
  }
  return best_of(a, roll().members()[b].latest, earlier);
}

ScoredPair Panel::score_members(MemberId a, MemberId b) const {
  const Member& first = roll().members()[a];
  const Member& second = roll().members()[b];
  std::vector<std::pair<VersionId, VersionId>> earlier;
  if (first.versions.size() > 1 || second.versions.size() > 1) {
    for (const Track& track : m_class.tracks()) {
      const auto nearest_pair = [&](MemberId from, MemberId to) {
        const VersionId own = nearest_version(track.index, from, hashes_of_member(track.index, to));
        return std::pair(own, nearest_version(track.index, to, track.index.hashes_of(own)));
      };
      earlier.push_back(nearest_pair(a, b));
      const auto [of_b, of_a] = nearest_pair(b, a);
      if (earlier.back() != std::pair(of_a, of_b)) {
        earlier.emplace_back(of_a, of_b);
      }
    }
  }
  return best_of(first.latest, second.latest, earlier);
}

ScoredPair Panel::best_of(VersionId a, VersionId b, std::span<const std::pair<VersionId, VersionId>> earlier) const {
  ScoredPair best = score_versions(a, b);
  auto to_beat = std::pair(best.flagged, best.score + k_clearly_higher);
  for (const auto& versions : earlier) {
    if (versions == std::pair(a, b)) {
      continue;
    }
    ScoredPair scored = score_versions(versions.first, versions.second);
    if (std::pair(scored.flagged, scored.score) > to_beat) {
      to_beat = {scored.flagged, scored.score};
      best = std::move(scored);
    }
  }
  return best;
}

ScoredPair Panel::score_versions(VersionId a, VersionId b) const {
  ScoredPair best{.a = a, .b = b};
  for (std::size_t track = 0; track < m_judges.size(); ++track) {
    Comparison comparison =
        in_fixed_order(a, b) ? judge(track).score(a, b) : with_sides_swapped(judge(track).score(b, a));
    const std::optional<double> threshold = m_class.tracks()[track].threshold;
    const bool flagged = threshold && comparison.score > 0 && comparison.score >= *threshold &&
                         !judge(track).too_small(a) && !judge(track).too_small(b);
    if (track == 0 || std::pair(flagged, comparison.score) > std::pair(best.flagged, best.score)) {
      best = {a, b, comparison.score, comparison.share_a, comparison.share_b, track, flagged, std::move(best.metrics)};
    }
    std::ranges::move(comparison.metrics, std::back_inserter(best.metrics));
  }
  return best;
}

Comparison Panel::compare(std::size_t track, VersionId a, VersionId b) const {
  return in_fixed_order(a, b) ? judge(track).compare(a, b) : with_sides_swapped(judge(track).compare(b, a));
}

bool Panel::in_fixed_order(VersionId a, VersionId b) const {
  const auto key = [this](VersionId id) { return std::tie(roll().versions()[id].digest, roll().member_of(id).name); };
  return key(a) < key(b);
}

}  // namespace twinprint
