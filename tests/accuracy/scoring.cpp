#include "tests/accuracy/scoring.hpp"

#include <algorithm>
#include <functional>

#include "core/detect/auto/auto_comparer.hpp"
#include "core/rank/cohort.hpp"
#include "core/rank/ranking.hpp"
#include "core/util/parallel.hpp"

namespace twinprint::accuracy {
namespace {

LabelledScore labelled(const Class& members, std::string_view name_a, std::string_view name_b, double score,
                       bool flagged) {
  const std::size_t a = members.number_of(name_a);
  const std::size_t b = members.number_of(name_b);
  return {a, b, members.task->label_of(a, b), score, flagged};
}

}  // namespace

ScoredClass scan_class(const Class& members, const std::string& detector) {
  Cohort cohort({.detectors = {{detector}}}, members.task->library);
  cohort.add(members.versions());
  ScoredClass scored{&members};
  for (const Finding& finding : cohort.report({.min_score = 0, .explain = 0}).findings) {
    scored.pairs.push_back(labelled(members, finding.a.name, finding.b.name, finding.score, finding.flagged));
  }
  return scored;
}

ScoredClass MeasuredClass::scored_with(const ScoreConstants& constants) const {
  const ClassLevel level = level_of(size, sample, constants);
  ScoredClass rescored = scored;
  for (std::size_t i = 0; i < measures.size(); ++i) {
    rescored.pairs[i].score = score_of(measures[i], level, constants);
    rescored.pairs[i].flagged = rescored.pairs[i].score >= k_auto_threshold;
  }
  return rescored;
}

MeasuredClass MeasuredClass::thinned(const ScoreConstants& constants) const {
  const std::vector<LabelledScore> pairs = scored_with(constants).pairs;
  std::vector<double> scores(pairs.size());
  std::ranges::transform(pairs, scores.begin(), &LabelledScore::score);
  std::ranges::sort(scores, std::greater());
  const std::size_t kept = std::min<std::size_t>(2 * size, 1'000);
  const double lowest = kept < scores.size() ? scores[kept] : 0;

  MeasuredClass thin{.scored = {scored.members}, .sample = sample, .size = size};
  const bool all_are_listed = !scored.members->task->lists_only_copies;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (all_are_listed ? pairs[i].label != Label::unknown
                       : pairs[i].label == Label::copied || pairs[i].score >= lowest) {
      thin.scored.pairs.push_back(pairs[i]);
      thin.measures.push_back(measures[i]);
    }
  }
  return thin;
}

MeasuredClass measure_class(const Class& members) {
  CohortIndex cohort({}, members.task->library);
  cohort.add(members.versions());
  const PairScorer scorer(cohort);
  const auto& comparer = dynamic_cast<const AutoComparer&>(scorer.comparer(0));
  const std::vector<ScoredPair> pairs = rank_class(scorer, {});
  MeasuredClass measured{.scored = {&members, std::vector<LabelledScore>(pairs.size())},
                         .measures = std::vector<PairMeasures>(pairs.size()),
                         .sample = comparer.sample(),
                         .size = cohort.detectors().front().index.class_size()};
  parallel_for(pairs.size(), [&](std::size_t i) {
    const ScoredPair& pair = pairs[i];
    measured.scored.pairs[i] = labelled(members, cohort.table().submission_of(pair.a).name,
                                        cohort.table().submission_of(pair.b).name, pair.score, pair.flagged);
    measured.measures[i] = comparer.measure(pair.a, pair.b);
  });
  return measured;
}

}  // namespace twinprint::accuracy
