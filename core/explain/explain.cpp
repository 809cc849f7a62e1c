#include "core/explain/explain.hpp"

#include <algorithm>
#include <iterator>

#include "core/explain/evidence.hpp"
#include "core/explain/provenance.hpp"
#include "core/model/queries.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

FindingSide outline_side(const PairScorer& scorer, std::size_t detector, VersionId version, double share) {
  const SubmissionTable& table = scorer.table();
  const Submission& submission = table.submission_of(version);
  return {.name = submission.name,
          .standing = submission.standing,
          .origin = table.origin_of(version),
          .superseded = table.versions()[version].digest != table.versions()[submission.latest].digest,
          .share = share,
          .too_small = scorer.comparer(detector).too_small(version)};
}

std::vector<SetAside> find_set_aside(const PairScorer& scorer, const Comparer& comparer, VersionId version) {
  std::vector<SetAside> stretches;
  const std::vector<DocumentId>& documents = scorer.table().versions()[version].documents;
  for (std::uint32_t file = 0; file < documents.size(); ++file) {
    const std::span<const TokenMark> marks = comparer.marks(documents[file]);
    for (std::uint32_t first = 0, end = 0; first < marks.size(); first = end) {
      while (end < marks.size() && marks[end] == marks[first]) {
        ++end;
      }
      if (marks[first] != TokenMark::own) {
        stretches.push_back({.region = region_of(scorer, version, {file, first, end}), .mark = marks[first]});
      }
    }
  }
  return stretches;
}

/// On the shorter side, as Match::tokens.
std::uint32_t count_set_aside(const PairScorer& scorer, const Comparer& comparer, const ScoredPair& pair,
                              const TokenMatch& match) {
  const auto& [version, span] =
      match.a.size() <= match.b.size() ? std::pair(pair.a, match.a) : std::pair(pair.b, match.b);
  const auto marks =
      comparer.marks(scorer.table().versions()[version].documents[span.file]).subspan(span.first, span.size());
  return span.size() - static_cast<std::uint32_t>(std::ranges::count(marks, TokenMark::own));
}

/// Appends one detector's matches to the finding, and returns the fingerprints that they share.
std::vector<std::uint64_t> add_matches(const PairScorer& scorer, const ScoredPair& pair, std::size_t id,
                                       std::span<const TokenMatch> found, std::vector<Match>& matches) {
  const IndexedDetector& detector = scorer.cohort().detectors()[id];
  const SubmissionId a = scorer.table().versions()[pair.a].submission;
  const SubmissionId b = scorer.table().versions()[pair.b].submission;
  std::vector<std::vector<std::uint64_t>> shared_by_match;
  std::vector<std::uint64_t> all_shared;
  for (const TokenMatch& match : found) {
    const auto& shared = shared_by_match.emplace_back(shared_fingerprints(detector.index, pair.a, match.a, b));
    all_shared.insert(all_shared.end(), shared.begin(), shared.end());
  }
  sort_unique(all_shared);
  const std::vector<std::uint64_t> dating = dating_fingerprints(scorer, detector.index, pair, all_shared);
  // A match too short to hold a fingerprint that dates it takes its history from the pair as a whole.
  const Precedence overall = first_holder(detector.index, a, b, dating);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const std::vector<std::uint64_t>& shared = shared_by_match[i];
    std::vector<std::uint64_t> own_dating;
    std::ranges::set_intersection(shared, dating, std::back_inserter(own_dating));
    matches.push_back({.a = region_of(scorer, pair.a, found[i].a),
                       .b = region_of(scorer, pair.b, found[i].b),
                       .detector = detector.name,
                       .type = found[i].type,
                       .similarity = found[i].similarity,
                       .tokens = std::min(found[i].a.size(), found[i].b.size()),
                       .first = own_dating.empty() ? overall : first_holder(detector.index, a, b, own_dating),
                       .set_aside_tokens = count_set_aside(scorer, scorer.comparer(id), pair, found[i]),
                       .weak = found[i].weak});
  }
  return all_shared;
}

}  // namespace

Finding outline_finding(const PairScorer& scorer, const ScoredPair& pair) {
  return {.a = outline_side(scorer, pair.detector, pair.a, pair.share_a),
          .b = outline_side(scorer, pair.detector, pair.b, pair.share_b),
          .score = pair.score,
          .flagged = pair.flagged,
          .detector = scorer.cohort().detectors()[pair.detector].name,
          .metrics = pair.metrics,
          .enough_rare_code = pair.enough_rare_code,
          .threshold = scorer.cohort().detectors()[pair.detector].threshold,
          .identical = are_identical(scorer.table(), pair.a, pair.b)};
}

Finding explain_finding(const PairScorer& scorer, const ScoredPair& pair) {
  Finding finding = outline_finding(scorer, pair);
  finding.explained = true;
  for (std::size_t id = 0; id < scorer.cohort().detectors().size(); ++id) {
    const IndexedDetector& detector = scorer.cohort().detectors()[id];
    Comparison comparison = scorer.compare(id, pair.a, pair.b);
    // Only a flag must have something to show for it, also one that staff took away.
    if (id != pair.detector || !finding.threshold || pair.score < *finding.threshold) {
      std::erase_if(comparison.matches, [](const TokenMatch& match) { return match.weak; });
    }
    const std::vector<TokenMatch>& found = comparison.matches;
    const std::vector<std::uint64_t> shared = add_matches(scorer, pair, id, found, finding.matches);
    if (id != pair.detector) {
      continue;
    }
    finding.a.share = comparison.share_a;
    finding.b.share = comparison.share_b;
    finding.disguises = find_disguises(scorer, pair, found);
    finding.matched_code = hash_matched_code(scorer, pair, found);
    for (const auto& [side, version] : {std::pair(&finding.a, pair.a), std::pair(&finding.b, pair.b)}) {
      side->files = scorer.table().versions()[version].snapshot->files;
      side->timeline = timeline_of(detector.index, scorer.table().versions()[version].submission, shared);
      side->set_aside = find_set_aside(scorer, scorer.comparer(id), version);
    }
  }
  sort_by_side_a(finding.matches);
  finding.identical_files = find_identical_files(scorer, pair);
  return finding;
}

}  // namespace twinprint
