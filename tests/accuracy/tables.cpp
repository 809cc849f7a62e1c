#include "tests/accuracy/tables.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "core/util/parallel.hpp"
#include "tests/accuracy/replay.hpp"

namespace twinprint::accuracy {
namespace {

/// A set with this many tasks whose labels list only copies is a course. Small classes are drawn from it, and its
/// pushes replayed.
constexpr std::size_t k_fewest_tasks_of_a_course = 3;

std::set<std::string> sets_of(const std::vector<Task>& tasks) {
  std::set<std::string> sets;
  for (const Task& task : tasks) {
    sets.insert(task.set);
  }
  return sets;
}

bool is_course(const std::vector<Task>& tasks, const std::string& set) {
  const auto counts = [&](const Task& task) { return task.set == set && task.lists_only_copies; };
  return static_cast<std::size_t>(std::ranges::count_if(tasks, counts)) >= k_fewest_tasks_of_a_course;
}

std::vector<Class> classes_to_fit_on(const std::vector<Task>& tasks) {
  std::vector<Class> classes;
  for (const Task& task : tasks) {
    classes.push_back(draw_classes(task, 0).front());
    if (!task.lists_only_copies || !is_course(tasks, task.set)) {
      continue;
    }
    for (const auto& [size, count] : {std::pair(2, 60), std::pair(6, 20), std::pair(30, 4)}) {
      const std::vector<Class> drawn = draw_classes(task, size, count);
      for (std::size_t i = 0; i < drawn.size(); ++i) {
        classes.push_back(i % 4 == 0 && !task.labels.empty() ? with_a_copy(drawn[i]) : drawn[i]);
      }
    }
  }
  return classes;
}

std::string share_text(const Share& share) { return share.whole == 0 ? "-" : fmt::format("{:.3f}", share.value()); }

void print_figures(std::string_view title, const std::vector<MeasuredClass>& classes, const auto& constants_of) {
  std::map<std::pair<std::size_t, std::string>, std::vector<ScoredClass>> groups;
  for (const MeasuredClass& measured : classes) {
    const Class& members = *measured.scored.members;
    groups[{members.drawn_size, members.task->set}].push_back(measured.scored_with(constants_of(*members.task)));
  }
  fmt::print(
      "\n{}\n\n| Set | AP | Task AP | Flag precision | Flag recall | Others | Worst | Caught "
      "|\n|---|---|---|---|---|---|---|---|\n",
      title);
  for (const auto& [key, group] : groups) {
    const auto& [size, set] = key;
    const Figures figures = figures_of(group);
    const bool has_copies = figures.flag_recall.whole > 0;
    fmt::print("| {}{} | {} | {} | {} | {} | {} | {} | {} |\n", set,
               size == 0 ? "" : fmt::format(", classes of {}", size),
               share_text({figures.average_precision, has_copies ? 1.0 : 0.0}), share_text(figures.class_precision),
               share_text(figures.flag_precision), share_text(figures.flag_recall), share_text(figures.others),
               share_text({figures.worst_others, figures.worst_others > 0 ? 1.0 : 0.0}), share_text(figures.caught));
  }
}

/// "others, worst, copiers" for the classes of one size from each task of a set.
std::string replay_text(const std::vector<Task>& tasks, const std::string& set, std::size_t size, bool drafts,
                        const auto& constants_of) {
  constexpr std::size_t classes_per_task = 5;
  std::vector<Class> classes;
  for (const Task& task : tasks) {
    if (task.set == set) {
      std::ranges::move(draw_classes(task, size, classes_per_task), std::back_inserter(classes));
    }
  }
  std::vector<Warned> each(classes.size());
  parallel_for(classes.size(),
               [&](std::size_t i) { each[i] = replay(classes[i], constants_of(*classes[i].task), drafts); });
  Warned all;
  Share worst;
  for (const Warned& warned : each) {
    all.others += warned.others;
    all.copiers += warned.copiers;
    if (warned.others.whole >= k_fewest_students_of_worst && warned.others.value() >= worst.value()) {
      worst = warned.others;
    }
  }
  return fmt::format("{} | {} | {}", share_text(all.others), share_text(worst), share_text(all.copiers));
}

ScoreConstants built_in(const Task& /*task*/) { return {}; }

}  // namespace

FoldConstants print_fit(const std::vector<Task>& tasks) {
  const std::vector<Class> classes = classes_to_fit_on(tasks);
  std::vector<MeasuredClass> measured(classes.size());
  parallel_for(classes.size(), [&](std::size_t i) { measured[i] = measure_class(classes[i]); });
  const auto fit_without = [&](std::size_t fold) {
    std::vector<const MeasuredClass*> chosen;
    for (const MeasuredClass& one : measured) {
      const Task& task = *one.scored.members->task;
      if (task.fold != fold && task.has_labels()) {
        chosen.push_back(&one);
      }
    }
    return fit(chosen);
  };
  const ScoreConstants on_all = fit_without(k_folds);
  FoldConstants folds;
  for (std::size_t fold = 0; fold < k_folds; ++fold) {
    folds[fold] = fit_without(fold);
  }

  fmt::print("| Constant | Built in | Fitted | Without each fold |\n|---|---|---|---|\n");
  for (const auto& [name, member, start] : k_fitted_constants) {
    fmt::print("| `{}` | {} | {} | {}, {}, {} |\n", name, ScoreConstants{}.*member, on_all.*member, folds[0].*member,
               folds[1].*member, folds[2].*member);
  }
  print_figures("With the built-in constants:", measured, built_in);
  print_figures("Held out:", measured, [&](const Task& task) { return folds[task.fold]; });
  return folds;
}

void print_replays(const std::vector<Task>& tasks, const FoldConstants& folds) {
  fmt::print(
      "\nWho is warned:\n\n| Pushes | Others | Worst | Copiers | Held out: others | Worst | Copiers "
      "|\n|---|---|---|---|---|---|---|\n");
  for (const std::string& set : sets_of(tasks)) {
    for (const auto& [size, drafts] : {std::pair(0, false), std::pair(30, false), std::pair(30, true)}) {
      if (is_course(tasks, set)) {
        fmt::print("| {}, {}{} | {} | {} |\n", set, size == 0 ? "whole classes" : fmt::format("classes of {}", size),
                   drafts ? " with drafts" : "", replay_text(tasks, set, size, drafts, built_in),
                   replay_text(tasks, set, size, drafts, [&](const Task& task) { return folds[task.fold]; }));
      }
    }
  }
}

void print_detectors(const std::vector<Task>& tasks, std::span<const DetectorInfo> detectors) {
  std::string rule = "|---|";
  fmt::print("\nAP (flag precision / recall):\n\n| Set |");
  for (const DetectorInfo& detector : detectors) {
    fmt::print(" `{}` |", detector.name);
    rule += "---|";
  }
  fmt::print("\n{}\n", rule);
  for (const std::string& set : sets_of(tasks)) {
    std::vector<Class> classes;
    for (const Task& task : tasks) {
      if (task.set == set && task.has_labels()) {
        classes.push_back(draw_classes(task, 0).front());
      }
    }
    if (classes.empty()) {
      continue;
    }
    fmt::print("| {} |", set);
    for (const DetectorInfo& detector : detectors) {
      std::vector<ScoredClass> scored(classes.size());
      parallel_for(classes.size(),
                   [&](std::size_t i) { scored[i] = scan_class(classes[i], std::string(detector.name)); });
      const Figures figures = figures_of(scored);
      fmt::print(" {:.3f} ({}) |", figures.average_precision,
                 figures.flag_precision.whole == 0
                     ? "-"
                     : fmt::format("{:.2f} / {:.2f}", figures.flag_precision.value(), figures.flag_recall.value()));
    }
    fmt::print("\n");
  }
}

}  // namespace twinprint::accuracy
