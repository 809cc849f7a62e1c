#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/model/library.hpp"

namespace twinprint::accuracy {

enum class Label : std::uint8_t { unknown, independent, copied };

/// Two students of a task, by their numbers; the lesser first.
using StudentPair = std::pair<std::size_t, std::size_t>;

struct Student {
  Version version;
  Version draft;          ///< The top 40% of the lines of each file.
  bool labelled = false;  ///< A label names them.
  bool unsure = false;    ///< The labels cannot be trusted for them.
};

struct Task {
  std::string set;
  std::string name;
  std::size_t fold = 0;  ///< A set's tasks go into the folds in turn.
  std::shared_ptr<Library> library = make_memory_library();
  std::vector<Version> starters;
  std::vector<Student> students;  ///< By name.
  std::map<StudentPair, Label> labels;
  /// Whether the labels list only copies, so that every other pair counts as independent.
  bool lists_only_copies = false;

  bool has_labels() const { return lists_only_copies || !labels.empty(); }
  Label label_of(std::size_t a, std::size_t b) const;
  /// Whether nothing is known against the student, in a task where that means something.
  bool is_unlabelled(std::size_t student) const {
    return (lists_only_copies || labels.empty()) && !students[student].labelled && !students[student].unsure;
  }
};

inline constexpr std::size_t k_folds = 3;

/// Some students of a task, as a class of their own.
struct Class {
  const Task* task = nullptr;
  std::vector<std::size_t> students;  ///< In the order of their pushes.
  std::size_t drawn_size = 0;         ///< 0 for a whole class.

  /// Its starter code, and its students' finished work.
  std::vector<Version> versions() const;
  /// The number in the task of the student with this name.
  std::size_t number_of(std::string_view name) const;
};

/// Reads every SET/TASK that has a folder `submissions`, with any `starter`, `labels.csv` and `unsure.txt`.
/// Throws Error if there is none.
std::vector<Task> read_corpora(const std::filesystem::path& folder);

/// Up to `count` classes of `size` with nobody in common, in an order that is shuffled the same way each time.
/// The size 0 gives the whole class.
std::vector<Class> draw_classes(const Task& task, std::size_t size, std::size_t count = 1);

/// The class with its first students exchanged for one of the task's copied pairs, which few small classes hold by
/// chance. The task must list only copies.
Class with_a_copy(Class members);

}  // namespace twinprint::accuracy
