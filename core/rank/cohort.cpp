#include "core/rank/cohort.hpp"

#include <algorithm>
#include <map>

#include "core/rank/class_summary.hpp"
#include "core/rank/clone_groups.hpp"
#include "core/rank/clusters.hpp"
#include "core/rank/explain.hpp"
#include "core/rank/ranking.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

std::optional<double> lowest_threshold(const IndexedClass& indexed) {
  std::optional<double> lowest;
  for (const Track& track : indexed.tracks()) {
    if (track.threshold && (!lowest || track.threshold < lowest)) {
      lowest = track.threshold;
    }
  }
  return lowest;
}

/// By member name, from pairs that come best first.
std::map<std::string_view, Neighbour> nearest_unflagged(const Register& roll, std::span<const ScoredPair> pairs) {
  std::map<std::string_view, Neighbour> nearest;
  for (const ScoredPair& pair : pairs) {
    if (!pair.flagged) {
      for (const auto& [own, other] : {std::pair(pair.a, pair.b), std::pair(pair.b, pair.a)}) {
        const Member& neighbour = roll.member_of(other);
        nearest.try_emplace(roll.member_of(own).name, neighbour.name, neighbour.standing, pair.score);
      }
    }
  }
  return nearest;
}

void name_neighbours(const std::map<std::string_view, Neighbour>& nearest, Finding& finding) {
  for (Party* party : {&finding.a, &finding.b}) {
    if (const auto found = nearest.find(party->name); found != nearest.end()) {
      party->nearest_unflagged = found->second;
    }
  }
}

/// Takes the flag off the pairs that staff cleared, and returns the pairs to list.
std::vector<ScoredPair> select_listed(const Register& roll, const ReportOptions& options,
                                      std::vector<ScoredPair>& pairs) {
  std::vector<ScoredPair> listed;
  for (ScoredPair& pair : pairs) {
    const bool wanted = options.min_score ? pair.score >= *options.min_score : pair.flagged;
    if (pair.flagged &&
        options.cleared.contains(std::minmax(roll.member_of(pair.a).name, roll.member_of(pair.b).name))) {
      pair.flagged = false;
    }
    if (wanted && listed.size() < options.top) {
      listed.push_back(pair);
    }
  }
  return listed;
}

}  // namespace

Cohort::Cohort(Settings settings, std::shared_ptr<Library> library)
    : m_class(std::make_unique<IndexedClass>(std::move(settings), std::move(library))) {}

Cohort::~Cohort() = default;

void Cohort::add(std::span<const HandIn> hand_ins) { m_class->add(hand_ins); }

std::vector<Finding> Cohort::check(const HandIn& hand_in) const {
  const std::optional<VersionId> version = m_class->roll().find_version(hand_in);
  if (!version) {
    throw Error("a version of {} was checked before it was added", hand_in.author.name);
  }
  const Panel panel(*m_class);
  const std::vector<MemberId> candidates = panel.candidates_of_version(*version, m_class->settings().candidates);
  std::vector<ScoredPair> pairs(candidates.size());
  parallel_for(pairs.size(), [&](std::size_t i) { pairs[i] = panel.score_version(*version, candidates[i]); });
  std::erase_if(pairs, [](const ScoredPair& pair) { return !pair.flagged; });
  sort_best_first(panel.roll(), pairs);

  std::vector<Finding> findings(pairs.size());
  parallel_for(pairs.size(), [&](std::size_t i) { findings[i] = explain_finding(panel, pairs[i]); });
  return findings;
}

Report Cohort::report(const ReportOptions& options) const {
  const Panel panel(*m_class);
  std::vector<ScoredPair> pairs = rank_class(panel, options);
  const std::map<std::string_view, Neighbour> nearest = nearest_unflagged(panel.roll(), pairs);
  const std::vector<ScoredPair> listed = select_listed(panel.roll(), options, pairs);

  Report report{.settings = m_class->settings(),
                .threshold = lowest_threshold(*m_class),
                .findings = std::vector<Finding>(listed.size()),
                .clusters = find_clusters(panel.roll(), pairs),
                .compared_pairs = pairs.size(),
                .flagged_pairs = static_cast<std::uint64_t>(std::ranges::count(pairs, true, &ScoredPair::flagged)),
                .library = m_class->library()};
  parallel_for(listed.size(), [&](std::size_t i) {
    report.findings[i] = i < options.explain ? explain_finding(panel, listed[i]) : outline_finding(panel, listed[i]);
    name_neighbours(nearest, report.findings[i]);
  });
  report.groups = find_clone_groups(panel, listed, report.findings, options.within);
  summarise_class(panel, pairs, report);
  return report;
}

std::optional<Finding> Cohort::compare(std::string_view a, std::string_view b) const {
  const std::optional<MemberId> first = m_class->roll().find_member(a);
  const std::optional<MemberId> second = m_class->roll().find_member(b);
  if (!first || !second || !m_class->roll().may_pair(*first, *second)) {
    return std::nullopt;
  }
  const Panel panel(*m_class);
  std::vector<ScoredPair> around;
  for (const MemberId member : {*first, *second}) {
    for (const MemberId other : panel.candidates_of_member(member, m_class->settings().candidates)) {
      if (other != *first && other != *second) {
        around.push_back(panel.score_members(member, other));
      }
    }
  }
  sort_best_first(panel.roll(), around);
  Finding finding = explain_finding(panel, panel.score_members(*first, *second));
  name_neighbours(nearest_unflagged(panel.roll(), around), finding);
  return finding;
}

}  // namespace twinprint
