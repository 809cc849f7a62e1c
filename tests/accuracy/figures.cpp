#include "tests/accuracy/figures.hpp"

#include <algorithm>
#include <functional>

namespace twinprint::accuracy {
namespace {

/// Scores, each with whether the pair is a copy.
using Ranking = std::vector<std::pair<double, bool>>;

/// Equal scores enter together.
double average_precision(Ranking ranking, double copies) {
  std::ranges::sort(ranking, std::greater());
  double area = 0;
  double hits = 0;
  double tied_hits = 0;
  for (std::size_t i = 0; i < ranking.size(); ++i) {
    tied_hits += ranking[i].second ? 1 : 0;
    if (i + 1 == ranking.size() || ranking[i + 1].first != ranking[i].first) {
      hits += tied_hits;
      area += std::exchange(tied_hits, 0) * hits / static_cast<double>(i + 1);
    }
  }
  return copies == 0 ? 0 : area / copies;
}

/// Adds the class's students to the figures, and gives the number of its copied pairs.
double count_students(const ScoredClass& scored, Figures& figures) {
  const Task& task = *scored.members->task;
  struct Marks {
    bool in_class = false;
    bool has_partner = false;
    bool flagged = false;
    bool caught = false;
  };
  std::vector<Marks> marks(task.students.size());
  for (const std::size_t student : scored.members->students) {
    marks[student].in_class = true;
  }
  double copies = 0;
  for (const auto& [pair, label] : task.labels) {
    if (label == Label::copied && marks[pair.first].in_class && marks[pair.second].in_class) {
      marks[pair.first].has_partner = marks[pair.second].has_partner = true;
      ++copies;
    }
  }
  for (const LabelledScore& pair : scored.pairs) {
    for (const std::size_t student : {pair.a, pair.b}) {
      marks[student].flagged |= pair.flagged;
      marks[student].caught |= pair.flagged && pair.label == Label::copied;
    }
  }

  Share others;
  for (const std::size_t student : scored.members->students) {
    if (task.is_unlabelled(student)) {
      others.add(marks[student].flagged);
    } else if (task.lists_only_copies && marks[student].has_partner) {
      figures.caught.add(marks[student].caught);
    }
  }
  figures.others += others;
  if (others.whole >= k_fewest_students_of_worst) {
    figures.worst_others = std::max(figures.worst_others, others.value());
  }
  return copies;
}

}  // namespace

Figures figures_of(std::span<const ScoredClass> classes) {
  Figures figures;
  Ranking pooled;
  for (const ScoredClass& scored : classes) {
    Ranking own;
    for (const LabelledScore& pair : scored.pairs) {
      if (pair.label != Label::unknown) {
        own.emplace_back(pair.score, pair.label == Label::copied);
        if (pair.flagged) {
          figures.flag_precision.add(pair.label == Label::copied);
        }
      }
    }
    pooled.insert(pooled.end(), own.begin(), own.end());
    if (const double copies = count_students(scored, figures); copies > 0) {
      figures.class_precision += {average_precision(std::move(own), copies), 1};
      figures.flag_recall.whole += copies;
    }
  }
  figures.flag_recall.part = figures.flag_precision.part;
  figures.average_precision = average_precision(std::move(pooled), figures.flag_recall.whole);
  return figures;
}

}  // namespace twinprint::accuracy
