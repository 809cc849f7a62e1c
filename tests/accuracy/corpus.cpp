#include "tests/accuracy/corpus.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <sstream>

#include "core/intake/entries.hpp"
#include "core/intake/take_in.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/csv.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/hash.hpp"
#include "core/util/parallel.hpp"

namespace twinprint::accuracy {
namespace {

namespace fs = std::filesystem;

RawTree draft_of(RawTree tree) {
  constexpr double share = 0.4;
  for (RawFile& file : tree.files) {
    std::size_t end = 0;
    for (auto lines = std::lround(share * static_cast<double>(std::ranges::count(file.bytes, '\n'))); lines > 0;
         --lines) {
      end = file.bytes.find('\n', end) + 1;
    }
    file.bytes.resize(end);
  }
  return tree;
}

std::size_t student_named(const Task& task, std::string_view name) {
  const auto name_of = [](const Student& student) -> std::string_view { return student.version.author.name; };
  const auto found = std::ranges::lower_bound(task.students, name, {}, name_of);
  if (found == task.students.end() || name_of(*found) != name) {
    throw Error("{}/{} has a label for {}, but no such submission. Correct the label.", task.set, task.name, name);
  }
  return found - task.students.begin();
}

void read_labels(const fs::path& folder, Task& task) {
  if (fs::exists(folder / "labels.csv")) {
    for (const CsvRow& row : split_csv(decode(read_file(folder / "labels.csv")).text, ',')) {
      if (row.line == 1) {
        continue;
      }
      if (row.cells.size() < 3 || (row.cells[2] != "0" && row.cells[2] != "1")) {
        throw Error("{}, line {}: give two names and then 1 or 0.", (folder / "labels.csv").string(), row.line);
      }
      const std::size_t a = student_named(task, row.cells[0]);
      const std::size_t b = student_named(task, row.cells[1]);
      task.labels[std::minmax(a, b)] = row.cells[2] == "1" ? Label::copied : Label::independent;
      task.students[a].labelled = task.students[b].labelled = true;
    }
    task.lists_only_copies =
        std::ranges::all_of(task.labels, [](const auto& pair) { return pair.second == Label::copied; });
  }
  std::istringstream unsure(fs::exists(folder / "unsure.txt") ? read_file(folder / "unsure.txt") : "");
  for (std::string name; unsure >> name;) {
    task.students[student_named(task, name)].unsure = true;
  }
}

void read_task(const fs::path& folder, Task& task) {
  const ReadOptions options;
  Intake intake(options, *task.library);
  const auto version_of = [&](Author author, const RawTree& tree) {
    return Version{std::move(author), std::make_shared<Snapshot>(intake.take_in(tree))};
  };
  if (fs::exists(folder / "starter")) {
    read_path(folder / "starter", options, History::all, [&](const RawTree& tree, const Origin& /*origin*/) {
      task.starters.push_back(version_of({"starter", Standing::starter}, tree));
    });
  }
  const std::vector<Entry> entries = list_submissions(folder / "submissions", options).entries;
  task.students.resize(entries.size());
  parallel_for(entries.size(), [&](std::size_t i) {
    entries[i].read([&](const RawTree& tree, const Origin& /*origin*/) {
      task.students[i] = {version_of({entries[i].name}, tree), version_of({entries[i].name}, draft_of(tree))};
    });
  });
  read_labels(folder, task);
}

std::set<fs::path> folders_in(const fs::path& folder) {
  std::set<fs::path> folders;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (entry.is_directory()) {
      folders.insert(entry.path());
    }
  }
  return folders;
}

}  // namespace

Label Task::label_of(std::size_t a, std::size_t b) const {
  if (const auto found = labels.find(std::minmax(a, b)); found != labels.end()) {
    return found->second;
  }
  return lists_only_copies && !students[a].unsure && !students[b].unsure ? Label::independent : Label::unknown;
}

std::vector<Version> Class::versions() const {
  std::vector<Version> all = task->starters;
  for (const std::size_t student : students) {
    all.push_back(task->students[student].version);
  }
  return all;
}

std::size_t Class::number_of(std::string_view name) const { return student_named(*task, name); }

std::vector<Task> read_corpora(const fs::path& folder) {
  std::vector<Task> tasks;
  for (const fs::path& set : folders_in(folder)) {
    std::size_t number = 0;
    for (const fs::path& task : folders_in(set)) {
      if (fs::is_directory(task / "submissions")) {
        tasks.push_back({.set = set.filename(), .name = task.filename(), .fold = number++ % k_folds});
        read_task(task, tasks.back());
      }
    }
  }
  if (tasks.empty()) {
    throw Error("{} holds no task. Lay it out as SET/TASK/submissions/ID/FILE.", folder.string());
  }
  return tasks;
}

std::vector<Class> draw_classes(const Task& task, std::size_t size, std::size_t count) {
  std::vector<std::size_t> order(task.students.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {},
                    [seed = hash_bytes(task.name)](std::size_t student) { return hash_append(seed, student); });
  if (size == 0) {
    return {{&task, order}};
  }
  std::vector<Class> classes;
  for (auto rest = std::span(order); classes.size() < count && rest.size() >= size; rest = rest.subspan(size)) {
    classes.push_back({&task, {rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(size)}, size});
  }
  return classes;
}

Class with_a_copy(Class members) {
  const std::map<StudentPair, Label>& labels = members.task->labels;
  const StudentPair copy =
      std::next(labels.begin(), static_cast<std::ptrdiff_t>(members.students.front() % labels.size()))->first;
  std::erase_if(members.students, [&](std::size_t student) { return student == copy.first || student == copy.second; });
  members.students.insert(members.students.begin(), {copy.first, copy.second});
  members.students.resize(members.drawn_size);
  return members;
}

}  // namespace twinprint::accuracy
