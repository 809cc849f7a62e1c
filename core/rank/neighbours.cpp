#include "core/rank/neighbours.hpp"

#include <algorithm>
#include <utility>

namespace twinprint {
namespace {

/// Enough for a median. Scoring everybody against the whole class would cost the square of its size.
constexpr std::size_t k_typical_sample = 40;

/// Students at even steps in the order of their contents' hashes, which has nothing to do with scores or arrival.
std::vector<SubmissionId> sample_students(const SubmissionTable& table) {
  std::vector<SubmissionId> students;
  for (SubmissionId id = 0; id < table.submissions().size(); ++id) {
    if (table.submissions()[id].standing == Standing::student) {
      students.push_back(id);
    }
  }
  std::ranges::sort(students, [&](SubmissionId a, SubmissionId b) { return table.sorts_before(a, b); });
  std::vector<SubmissionId> sample(std::min(students.size(), k_typical_sample));
  for (std::size_t i = 0; i < sample.size(); ++i) {
    sample[i] = students[i * students.size() / sample.size()];
  }
  return sample;
}

}  // namespace

NearestUnflagged::NearestUnflagged(const SubmissionTable& table, std::span<const ScoredPair> pairs) {
  for (const ScoredPair& pair : pairs) {
    if (!pair.flagged) {
      for (const auto& [own, other] : {std::pair(pair.a, pair.b), std::pair(pair.b, pair.a)}) {
        const Submission& neighbour = table.submission_of(other);
        m_by_name.try_emplace(table.submission_of(own).name, neighbour.name, neighbour.standing, pair.score);
      }
    }
  }
}

void NearestUnflagged::add_to(Finding& finding) const {
  for (FindingSide* side : {&finding.a, &finding.b}) {
    if (const auto found = m_by_name.find(side->name); found != m_by_name.end()) {
      side->nearest_unflagged = found->second;
    }
  }
}

TypicalAnswers::TypicalAnswers(const PairScorer& scorer)
    : m_scorer(scorer),
      m_sample(sample_students(scorer.table())),
      m_unflagged([this](SubmissionId submission) { return unflagged_with(submission); }) {}

void TypicalAnswers::add_to(Finding& finding) const {
  for (const auto& [side, other] : {std::pair(&finding.a, &finding.b), std::pair(&finding.b, &finding.a)}) {
    std::vector<Neighbour> classmates = m_unflagged[m_scorer.table().find_submission(side->name).value()];
    const std::string& partner = other->name;
    std::erase_if(classmates, [&](const Neighbour& classmate) { return classmate.name == partner; });
    if (!classmates.empty()) {
      side->typical = classmates[(classmates.size() - 1) / 2];
      side->typical_among = static_cast<std::uint32_t>(classmates.size());
    }
  }
}

std::vector<Neighbour> TypicalAnswers::unflagged_with(SubmissionId submission) const {
  std::vector<Neighbour> classmates;
  for (const SubmissionId other : m_sample) {
    if (!m_scorer.table().may_pair(submission, other)) {
      continue;
    }
    const ScoredPair pair = m_scorer.score_submissions(submission, other);
    if (!pair.flagged && !m_scorer.comparer(pair.detector).too_small(pair.b)) {
      classmates.push_back({.name = m_scorer.table().submissions()[other].name, .score = pair.score});
    }
  }
  std::ranges::stable_sort(classmates, {}, &Neighbour::score);
  return classmates;
}

}  // namespace twinprint
