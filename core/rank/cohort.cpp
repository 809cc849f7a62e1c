#include "core/rank/cohort.hpp"

#include <algorithm>

#include "core/explain/explain.hpp"
#include "core/explain/holders.hpp"
#include "core/rank/neighbours.hpp"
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

std::optional<std::pair<SubmissionId, SubmissionId>> find_pair(const SubmissionTable& table, std::string_view a,
                                                               std::string_view b) {
  const std::optional<SubmissionId> first = table.find_submission(a);
  const std::optional<SubmissionId> second = table.find_submission(b);
  return first && second && table.may_pair(*first, *second) ? std::optional(std::pair(*first, *second)) : std::nullopt;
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

/// What staff's findings share for as long as the cohort stays as it is. A push uses none of it. Thread-safe.
class Cohort::Evidence {
 public:
  explicit Evidence(const CohortIndex& cohort) : m_scorer(cohort), m_typical(m_scorer) {}

  const PairScorer& scorer() const { return m_scorer; }

  /// The first call reads the class, on all threads that are free.
  const ClassSearch& search() const {
    const Lock lock(m_search_mutex);
    if (!m_search) {
      m_search.emplace(m_scorer.cohort());
    }
    return *m_search;
  }

  /// Adds the holders, the rare texts and the typical answers to an explained finding.
  void add_to(Finding& finding) const {
    add_holders(m_scorer.cohort(), search(), finding);
    m_typical.add_to(finding);
  }

 private:
  PairScorer m_scorer;
  TypicalAnswers m_typical;
  mutable Mutex m_search_mutex;
  mutable std::optional<ClassSearch> m_search TWINPRINT_GUARDED_BY(m_search_mutex);
};

Cohort::Cohort(Settings settings, std::shared_ptr<Library> library)
    : m_index(std::make_unique<CohortIndex>(std::move(settings), std::move(library))) {}

Cohort::~Cohort() = default;

void Cohort::add(std::span<const Version> versions) {
  {
    const Lock lock(m_evidence_mutex);
    m_evidence.reset();
  }
  m_index->add(versions);
}

const Cohort::Evidence& Cohort::evidence() const {
  const Lock lock(m_evidence_mutex);
  if (!m_evidence) {
    m_evidence = std::make_unique<Evidence>(*m_index);
  }
  return *m_evidence;
}

void Cohort::allow(const Document& code) { m_index->allow(code); }

std::vector<Finding> Cohort::check(const Version& version) const {
  const std::optional<VersionId> id = m_index->table().find_version(version);
  if (!id) {
    throw Error("a version of {} was checked before it was added", version.author.name);
  }
  return check_version(PairScorer(*m_index), *id);
}

Report Cohort::report(const ReportOptions& options) const {
  const Evidence& shared = evidence();
  const PairScorer& scorer = shared.scorer();
  std::vector<ScoredPair> pairs = rank_class(scorer, options);
  const NearestUnflagged nearest(scorer.table(), pairs);
  const std::vector<ScoredPair> listed = select_listed(scorer.table(), options, pairs);

  Report report{.settings = m_index->settings(),
                .threshold = lowest_threshold(*m_index),
                .findings = std::vector<Finding>(listed.size()),
                .clusters = find_clusters(scorer.table(), pairs),
                .compared_pairs = pairs.size(),
                .flagged_pairs = static_cast<std::uint64_t>(std::ranges::count(pairs, true, &ScoredPair::flagged)),
                .library = m_index->library()};
  if (options.explain > 0 && !listed.empty()) {
    shared.search();  // Now, while no thread waits for it.
  }
  parallel_for(listed.size(), [&](std::size_t i) {
    Finding& finding = report.findings[i];
    finding = i < options.explain ? explain_finding(scorer, listed[i]) : outline_finding(scorer, listed[i]);
    if (finding.explained) {
      shared.add_to(finding);
    }
    nearest.add_to(finding);
  });
  report.groups = find_clone_groups(scorer, listed, report.findings, options.within);
  summarise_class(scorer, pairs, report);
  return report;
}

std::optional<Finding> Cohort::compare(std::string_view a, std::string_view b) const {
  const auto pair = find_pair(m_index->table(), a, b);
  if (!pair) {
    return std::nullopt;
  }
  const PairScorer& scorer = evidence().scorer();
  return with_class_evidence(explain_finding(scorer, scorer.score_submissions(pair->first, pair->second)));
}

std::optional<Finding> Cohort::check_pair(std::string_view a, std::string_view b) const {
  const auto pair = find_pair(m_index->table(), a, b);
  if (!pair) {
    return std::nullopt;
  }
  const PairScorer scorer(*m_index);
  return explain_finding(scorer, scorer.score_submissions(pair->first, pair->second));
}

Finding Cohort::with_class_evidence(Finding finding) const {
  const auto [a, b] = find_pair(m_index->table(), finding.a.name, finding.b.name).value();
  evidence().add_to(finding);
  NearestUnflagged(m_index->table(), rank_around(evidence().scorer(), a, b)).add_to(finding);
  return finding;
}

}  // namespace twinprint
