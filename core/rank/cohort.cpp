#include "core/rank/cohort.hpp"

#include <algorithm>
#include <map>

#include "core/explain/explain.hpp"
#include "core/rank/ranking.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

std::optional<double> lowest_threshold(const CohortIndex& cohort) {
  std::optional<double> lowest;
  for (const IndexedDetector& detector : cohort.detectors()) {
    if (detector.threshold && (!lowest || detector.threshold < lowest)) {
      lowest = detector.threshold;
    }
  }
  return lowest;
}

/// By submission name, from pairs that come best first.
std::map<std::string_view, Neighbour> nearest_unflagged(const SubmissionTable& table,
                                                        std::span<const ScoredPair> pairs) {
  std::map<std::string_view, Neighbour> nearest;
  for (const ScoredPair& pair : pairs) {
    if (!pair.flagged) {
      for (const auto& [own, other] : {std::pair(pair.a, pair.b), std::pair(pair.b, pair.a)}) {
        const Submission& neighbour = table.submission_of(other);
        nearest.try_emplace(table.submission_of(own).name, neighbour.name, neighbour.standing, pair.score);
      }
    }
  }
  return nearest;
}

void name_neighbours(const std::map<std::string_view, Neighbour>& nearest, Finding& finding) {
  for (FindingSide* side : {&finding.a, &finding.b}) {
    if (const auto found = nearest.find(side->name); found != nearest.end()) {
      side->nearest_unflagged = found->second;
    }
  }
}

/// Takes the flag off the pairs that staff cleared, and returns the pairs to list.
std::vector<ScoredPair> select_listed(const SubmissionTable& table, const ReportOptions& options,
                                      std::vector<ScoredPair>& pairs) {
  std::vector<ScoredPair> listed;
  for (ScoredPair& pair : pairs) {
    const auto is_among = [&](const auto& named) {
      return !named.empty() &&
             named.contains(std::minmax(table.submission_of(pair.a).name, table.submission_of(pair.b).name));
    };
    const bool wanted =
        (options.min_score ? pair.score >= *options.min_score : pair.flagged) || is_among(options.also_listed);
    if (pair.flagged && is_among(options.cleared)) {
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
    : m_index(std::make_unique<CohortIndex>(std::move(settings), std::move(library))) {}

Cohort::~Cohort() = default;

void Cohort::add(std::span<const Version> versions) { m_index->add(versions); }

void Cohort::allow(const Document& code) { m_index->allow(code); }

std::vector<Finding> Cohort::check(const Version& version) const {
  const std::optional<VersionId> id = m_index->table().find_version(version);
  if (!id) {
    throw Error("a version of {} was checked before it was added", version.author.name);
  }
  return check_version(PairScorer(*m_index), *id);
}

Report Cohort::report(const ReportOptions& options) const {
  const PairScorer scorer(*m_index);
  std::vector<ScoredPair> pairs = rank_class(scorer, options);
  const std::map<std::string_view, Neighbour> nearest = nearest_unflagged(scorer.table(), pairs);
  const std::vector<ScoredPair> listed = select_listed(scorer.table(), options, pairs);

  Report report{.settings = m_index->settings(),
                .threshold = lowest_threshold(*m_index),
                .findings = std::vector<Finding>(listed.size()),
                .clusters = find_clusters(scorer.table(), pairs),
                .compared_pairs = pairs.size(),
                .flagged_pairs = static_cast<std::uint64_t>(std::ranges::count(pairs, true, &ScoredPair::flagged)),
                .library = m_index->library()};
  parallel_for(listed.size(), [&](std::size_t i) {
    report.findings[i] = i < options.explain ? explain_finding(scorer, listed[i]) : outline_finding(scorer, listed[i]);
    name_neighbours(nearest, report.findings[i]);
  });
  report.groups = find_clone_groups(scorer, listed, report.findings, options.within);
  summarise_class(scorer, pairs, report);
  return report;
}

std::optional<Finding> Cohort::compare(std::string_view a, std::string_view b) const {
  const std::optional<SubmissionId> first = m_index->table().find_submission(a);
  const std::optional<SubmissionId> second = m_index->table().find_submission(b);
  if (!first || !second || !m_index->table().may_pair(*first, *second)) {
    return std::nullopt;
  }
  const PairScorer scorer(*m_index);
  std::vector<ScoredPair> around;
  for (const SubmissionId submission : {*first, *second}) {
    for (const SubmissionId other : scorer.candidates_of_submission(submission, m_index->settings().candidates)) {
      if (other != *first && other != *second) {
        around.push_back(scorer.score_submissions(submission, other));
      }
    }
  }
  sort_best_first(scorer.table(), around);
  Finding finding = explain_finding(scorer, scorer.score_submissions(*first, *second));
  name_neighbours(nearest_unflagged(scorer.table(), around), finding);
  return finding;
}

}  // namespace twinprint
