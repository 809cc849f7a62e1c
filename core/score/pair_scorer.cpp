#include "core/score/pair_scorer.hpp"

#include <algorithm>
#include <tuple>

#include "core/index/candidates.hpp"
#include "core/model/queries.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

Comparison with_sides_swapped(Comparison comparison) {
  std::swap(comparison.share_a, comparison.share_b);
  for (TokenMatch& match : comparison.matches) {
    std::swap(match.a, match.b);
  }
  swap_sides_of(comparison.metrics);
  return comparison;
}

// An earlier version stands for a pair only if it changes the verdict or scores this much higher.
constexpr double k_clearly_higher = 0.05;

std::vector<std::uint64_t> hashes_of_submission(const FingerprintIndex& index, SubmissionId submission) {
  std::vector<std::uint64_t> hashes(index.fingerprints_of(submission).size());
  std::ranges::transform(index.fingerprints_of(submission), hashes.begin(), &HeldFingerprint::hash);
  return hashes;
}

template <typename HashesIn>
std::vector<SubmissionId> gather_candidates(const CohortIndex& cohort, SubmissionId submission, std::size_t limit,
                                            const HashesIn& hashes_in) {
  std::vector<SubmissionId> candidates;
  const std::size_t submissions = cohort.table().submissions().size();
  if (submissions <= limit + 1) {
    for (SubmissionId other = 0; other < submissions; ++other) {
      if (cohort.table().may_pair(submission, other)) {
        candidates.push_back(other);
      }
    }
    return candidates;
  }
  for (const IndexedDetector& detector : cohort.detectors()) {
    const std::vector<SubmissionId> nearest =
        nearest_submissions(detector.index, submission, hashes_in(detector.index), limit);
    candidates.insert(candidates.end(), nearest.begin(), nearest.end());
  }
  sort_unique(candidates);
  return candidates;
}

}  // namespace

PairScorer::PairScorer(const CohortIndex& cohort, Spread set_aside)
    : m_cohort(cohort),
      m_spread(cohort.detectors().front().index, *cohort.library(), cohort.starters()),
      m_counted(cohort.table(), m_spread, cohort.settings().count_widespread ? std::nullopt : std::optional(set_aside)),
      m_documents([this](DocumentId id) { return m_cohort.load(id); }),
      m_marked([this](DocumentId id) { return mark(id); }) {
  for (const IndexedDetector& detector : cohort.detectors()) {
    m_comparers.push_back(
        detector.instance->comparer({detector.index, m_marked, m_counted, cohort.settings().common_share}));
  }
}

std::vector<SubmissionId> PairScorer::candidates_of_version(VersionId version, std::size_t limit) const {
  return gather_candidates(m_cohort, table().versions()[version].submission, limit,
                           [&](const FingerprintIndex& index) { return index.hashes_of(m_counted.of(version)); });
}

std::vector<SubmissionId> PairScorer::candidates_of_submission(SubmissionId submission, std::size_t limit) const {
  return gather_candidates(m_cohort, submission, limit,
                           [&](const FingerprintIndex& index) { return hashes_of_submission(index, submission); });
}

std::optional<ScoredPair> PairScorer::flagged_pair(VersionId a, SubmissionId b) const {
  std::vector<std::pair<VersionId, VersionId>> earlier;
  if (table().submissions()[b].versions.size() > 1) {
    for (const IndexedDetector& detector : m_cohort.detectors()) {
      earlier.emplace_back(a, nearest_version(detector.index, b, detector.index.hashes_of(a)));
    }
  }
  const VersionId latest = table().submissions()[b].latest;
  std::erase_if(earlier, [&](const auto& pair) { return pair.second == latest || !could_be_flagged(a, pair.second); });
  if (earlier.empty() && !could_be_flagged(a, latest)) {
    return std::nullopt;
  }
  ScoredPair best = best_of(a, latest, earlier);
  return best.flagged ? std::optional(std::move(best)) : std::nullopt;
}

ScoredPair PairScorer::score_submissions(SubmissionId a, SubmissionId b) const {
  const Submission& first = table().submissions()[a];
  const Submission& second = table().submissions()[b];
  std::vector<std::pair<VersionId, VersionId>> earlier;
  if (first.versions.size() > 1 || second.versions.size() > 1) {
    for (const IndexedDetector& detector : m_cohort.detectors()) {
      const auto nearest_pair = [&](SubmissionId from, SubmissionId to) {
        const VersionId own = nearest_version(detector.index, from, hashes_of_submission(detector.index, to));
        return std::pair(own, nearest_version(detector.index, to, detector.index.hashes_of(own)));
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

ScoredPair PairScorer::best_of(VersionId a, VersionId b,
                               std::span<const std::pair<VersionId, VersionId>> earlier) const {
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

ScoredPair PairScorer::score_versions(VersionId a, VersionId b) const {
  ScoredPair best{.a = a, .b = b};
  bool enough_rare_code = false;
  for (std::size_t detector = 0; detector < m_comparers.size(); ++detector) {
    Comparison comparison =
        in_fixed_order(a, b) ? comparer(detector).score(a, b) : with_sides_swapped(comparer(detector).score(b, a));
    const std::optional<double> threshold = m_cohort.detectors()[detector].threshold;
    const bool flagged = threshold && comparison.score > 0 && comparison.score >= *threshold &&
                         !comparer(detector).too_small(a) && !comparer(detector).too_small(b);
    if (detector == 0 || std::pair(flagged, comparison.score) > std::pair(best.flagged, best.score)) {
      best = {a,        b,       comparison.score,       comparison.share_a, comparison.share_b,
              detector, flagged, std::move(best.metrics)};
    }
    std::ranges::move(comparison.metrics, std::back_inserter(best.metrics));
    enough_rare_code = enough_rare_code || (flagged && comparison.enough_rare_code);
  }
  best.enough_rare_code = enough_rare_code;
  return best;
}

Comparison PairScorer::compare(std::size_t detector, VersionId a, VersionId b) const {
  return in_fixed_order(a, b) ? comparer(detector).compare(a, b) : with_sides_swapped(comparer(detector).compare(b, a));
}

MarkedDocument PairScorer::mark(DocumentId id) const {
  MarkedDocument marked(document(id), m_cohort.starter_code());
  if (!m_counted.has(id)) {
    marked.mark_widespread();
  }
  return marked;
}

bool PairScorer::could_be_flagged(VersionId a, VersionId b) const {
  for (std::size_t detector = 0; detector < m_comparers.size(); ++detector) {
    const std::optional<double> threshold = m_cohort.detectors()[detector].threshold;
    if (threshold && comparer(detector).highest_score(a, b) >= *threshold) {
      return true;
    }
  }
  return false;
}

bool PairScorer::in_fixed_order(VersionId a, VersionId b) const {
  const auto key = [this](VersionId id) {
    return std::tie(table().versions()[id].digest, table().submission_of(id).name);
  };
  return key(a) < key(b);
}

}  // namespace twinprint
