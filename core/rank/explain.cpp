#include "core/rank/explain.hpp"

#include <algorithm>
#include <iterator>

#include "core/rank/evidence.hpp"
#include "core/rank/onset.hpp"
#include "core/rank/provenance.hpp"
#include "core/rank/regions.hpp"
#include "core/rank/sides.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

Party outline_party(const Register& roll, VersionId version, double share) {
  const Member& member = roll.member_of(version);
  return {.name = member.name,
          .standing = member.standing,
          .origin = roll.origin_of(version),
          .superseded = roll.versions()[version].digest != roll.versions()[member.latest].digest,
          .share = share};
}

std::vector<SetAside> find_set_aside(const Panel& panel, const Judge& judge, VersionId version) {
  std::vector<SetAside> stretches;
  const std::vector<DocumentId>& documents = panel.roll().versions()[version].documents;
  for (std::uint32_t file = 0; file < documents.size(); ++file) {
    const std::span<const TokenMark> marks = judge.marks(documents[file]);
    for (std::uint32_t first = 0, end = 0; first < marks.size(); first = end) {
      while (end < marks.size() && marks[end] == marks[first]) {
        ++end;
      }
      if (marks[first] != TokenMark::own) {
        stretches.push_back({.region = region_of(panel, version, {file, first, end}), .mark = marks[first]});
      }
    }
  }
  return stretches;
}

/// Appends one detector's matches to the finding, and returns the fingerprints that they share.
std::vector<std::uint64_t> add_matches(const Panel& panel, const ScoredPair& pair, const Track& track,
                                       std::span<const TokenMatch> found, std::vector<Match>& matches) {
  const MemberId a = panel.roll().versions()[pair.a].member;
  const MemberId b = panel.roll().versions()[pair.b].member;
  std::vector<std::vector<std::uint64_t>> shared_by_match;
  std::vector<std::uint64_t> all_shared;
  for (const TokenMatch& match : found) {
    const auto& shared = shared_by_match.emplace_back(shared_fingerprints(track.index, pair.a, match.a, b));
    all_shared.insert(all_shared.end(), shared.begin(), shared.end());
  }
  sort_unique(all_shared);
  const std::vector<std::uint64_t> dating = dating_fingerprints(panel, track.index, pair, all_shared);
  // A match too short to hold a fingerprint that dates it takes its history from the pair as a whole.
  const Precedence overall = first_holder(track.index, a, b, dating);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const std::vector<std::uint64_t>& shared = shared_by_match[i];
    std::vector<std::uint64_t> own_dating;
    std::ranges::set_intersection(shared, dating, std::back_inserter(own_dating));
    matches.push_back({.a = region_of(panel, pair.a, found[i].a),
                       .b = region_of(panel, pair.b, found[i].b),
                       .detector = track.detector,
                       .type = found[i].type,
                       .similarity = found[i].similarity,
                       .tokens = std::min(found[i].a.size(), found[i].b.size()),
                       .other_holders = count_other_holders(track.index, shared),
                       .first = own_dating.empty() ? overall : first_holder(track.index, a, b, own_dating)});
  }
  return all_shared;
}

}  // namespace

Finding outline_finding(const Panel& panel, const ScoredPair& pair) {
  return {.a = outline_party(panel.roll(), pair.a, pair.share_a),
          .b = outline_party(panel.roll(), pair.b, pair.share_b),
          .score = pair.score,
          .flagged = pair.flagged,
          .detector = panel.indexed().tracks()[pair.track].detector,
          .metrics = pair.metrics};
}

Finding explain_finding(const Panel& panel, const ScoredPair& pair) {
  Finding finding = outline_finding(panel, pair);
  finding.explained = true;
  for (std::size_t id = 0; id < panel.indexed().tracks().size(); ++id) {
    const Track& track = panel.indexed().tracks()[id];
    const Comparison comparison = panel.compare(id, pair.a, pair.b);
    const std::vector<TokenMatch>& found = comparison.matches;
    const std::vector<std::uint64_t> shared = add_matches(panel, pair, track, found, finding.matches);
    if (id != pair.track) {
      continue;
    }
    finding.a.share = comparison.share_a;
    finding.b.share = comparison.share_b;
    finding.disguises = find_disguises(panel, pair, found);
    finding.matched_code = hash_matched_code(panel, pair, found);
    for (const auto& [party, version] : {std::pair(&finding.a, pair.a), std::pair(&finding.b, pair.b)}) {
      party->files = panel.roll().versions()[version].snapshot->files;
      party->timeline = timeline_of(track.index, panel.roll().versions()[version].member, shared);
      party->set_aside = find_set_aside(panel, panel.judge(id), version);
    }
  }
  sort_by_side_a(finding.matches);
  finding.rare_texts = find_rare_texts(panel, pair);
  return finding;
}

}  // namespace twinprint
