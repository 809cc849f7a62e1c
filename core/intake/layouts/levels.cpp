#include "core/intake/layouts/levels.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include "core/intake/layouts/contents.hpp"
#include "core/intake/layouts/labels.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr auto k_project_markers = std::to_array<std::string_view>(
    {"src", "makefile", "cmakelists.txt", "pom.xml", "build.gradle", "build.gradle.kts", "build.xml", "package.json",
     "cargo.toml", "go.mod", "pyproject.toml", "setup.py", "package.swift", "package.bluej", "stack.yaml"});

/// Among more entries than these, only one that is named as a level is looked into.
constexpr std::size_t k_most_unnamed_folders = 100;
constexpr std::size_t k_most_unnamed_archives = 24;
constexpr int k_most_levels = 4;
/// So many that look like students raise a doubt even if the entries beside theirs do not.
constexpr std::size_t k_many_students = 5;

/// An entry that was looked into.
struct Candidate {
  std::string name;
  std::string stem;  ///< Which a zip shares with its unpacked folder.
  LevelName named = LevelName::none;
  bool is_named_as_task = false;
  Place place;
  Contents contents;
  bool holds_a_level = false;  ///< A platform's download, or something that is surely a level.
  bool has_own_names = false;  ///< Students differ between sections, while tasks and packages recur between students.
  bool names_recur = false;    ///< Most of them are in the entries beside it too.
  bool may_be_a_student = false;  ///< See named_like_students().
  bool has_build_file = false;

  bool may_hold_students() const { return contents.names.size() > 1 && !contents.are_parts; }
  bool shows_students() const {
    return may_hold_students() && (contents.are_logins || contents.are_numbered || contents.are_alike);
  }
};

Levels levels_within(const Place& place, const ReadOptions& options, int levels_left);

std::vector<FolderEntry> entries_with_code(const Place& place, const ReadOptions& options) {
  std::vector<FolderEntry> entries = place.entries;
  std::erase_if(entries, [&](const FolderEntry& entry) { return !may_hold_source(entry, options); });
  return entries;
}

std::size_t count_stems(const std::vector<FolderEntry>& entries) {
  std::set<std::string> stems;
  std::ranges::transform(entries, std::inserter(stems, stems.end()), stem_of);
  return stems.size();
}

bool marks_a_project(const FolderEntry& entry) {
  return std::ranges::count(k_project_markers, lower_case(entry.name)) > 0;
}

/// A teacher may keep a build file beside the students' folders. None if it is rather somebody's project.
std::optional<Candidate> look_past_build_files(Candidate candidate, const ReadOptions& options) {
  std::vector<FolderEntry> entries = entries_with_code(candidate.place, options);
  if (std::ranges::any_of(entries,
                          [](const FolderEntry& entry) { return is_folder(entry) && marks_a_project(entry); })) {
    return std::nullopt;
  }
  std::erase_if(entries, marks_a_project);
  if (!std::ranges::all_of(entries, holds_files)) {
    return std::nullopt;
  }
  std::erase_if(candidate.place.entries, marks_a_project);
  candidate.has_build_file = true;
  candidate.contents = contents_of(candidate.place, entries, options);
  return candidate.shows_students() ? std::optional(std::move(candidate)) : std::nullopt;
}

/// Passes through folders that wrap all the rest. None for a repository or a project, which is somebody's work.
std::optional<Candidate> look_into(const Place& place, const FolderEntry& entry, LevelName named, bool is_alone,
                                   const ReadOptions& options, int levels_left) {
  Candidate candidate{
      .name = entry.name, .stem = stem_of(entry), .named = named, .is_named_as_task = names_a_part(stem_of(entry))};
  std::optional<Place> inner = place.enter(entry, options.limits);
  for (int wrappers = 0; inner; ++wrappers) {
    candidate.place = *std::move(inner);
    const std::optional<Labelling> download = recognise_platform(candidate.place, options);
    if (download && (is_alone || download->count_students() > 1) &&
        std::ranges::any_of(download->labels, [&](const Label& one) { return may_hold_source(one.entry, options); })) {
      candidate.holds_a_level = true;
      return candidate;
    }
    const bool may_be_work = named != LevelName::word || wrappers > 0;
    if (may_be_work && candidate.place.root->is_repository(candidate.place.folder)) {
      return std::nullopt;
    }
    if (may_be_work && is_project(candidate.place)) {
      return look_past_build_files(std::move(candidate), options);
    }
    const std::vector<FolderEntry> entries = entries_with_code(candidate.place, options);
    if (entries.size() != 1 || !holds_files(entries.front()) || wrappers == k_most_levels) {
      candidate.contents = contents_of(candidate.place, entries, options);
      candidate.holds_a_level = (is_alone || candidate.named != LevelName::none) && levels_left > 0 &&
                                !levels_within(candidate.place, options, levels_left - 1).sure.empty();
      return candidate;
    }
    inner = candidate.place.enter(entries.front(), options.limits);
  }
  return std::nullopt;
}

void compare_names(std::vector<Candidate>& candidates) {
  std::map<std::string_view, std::set<std::string_view>> holders;
  for (const Candidate& candidate : candidates) {
    std::ranges::for_each(candidate.contents.names,
                          [&](const std::string& name) { holders[name].insert(candidate.stem); });
  }
  for (Candidate& candidate : candidates) {
    const auto& names = candidate.contents.names;
    const auto own = std::ranges::count_if(names, [&](const std::string& name) { return holders[name].size() == 1; });
    candidate.has_own_names = 3 * own >= 2 * std::ssize(names);
    candidate.names_recur = 2 * own < std::ssize(names);
  }
}

bool is_surely_a_level(const Candidate& candidate, bool is_alone) {
  if (candidate.holds_a_level) {
    return true;
  }
  if (candidate.may_be_a_student || candidate.names_recur || (candidate.has_build_file && is_alone)) {
    return (is_alone || candidate.named != LevelName::none) && candidate.may_hold_students() &&
           candidate.contents.are_logins;
  }
  if (candidate.named == LevelName::word) {
    return candidate.shows_students() ||
           (candidate.may_hold_students() && (candidate.contents.are_folders || candidate.has_own_names));
  }
  if (candidate.named == LevelName::year) {
    return candidate.may_hold_students() && (candidate.contents.are_logins || candidate.contents.are_alike ||
                                             (candidate.contents.are_folders && candidate.has_own_names));
  }
  return is_alone && candidate.shows_students() &&
         (candidate.contents.are_logins || (candidate.contents.are_alike && !candidate.contents.are_numbered));
}

bool may_be_a_level(const Candidate& candidate, std::size_t entries) {
  const std::size_t size = candidate.contents.names.size();
  if (candidate.may_hold_students() && (candidate.contents.are_numbered || candidate.contents.are_full_names) &&
      size > entries) {
    return true;
  }
  if (candidate.shows_students() && !candidate.contents.are_numbered) {
    return candidate.has_own_names || candidate.contents.are_logins || candidate.is_named_as_task ||
           (candidate.named != LevelName::none && !candidate.may_be_a_student);
  }
  if (candidate.named != LevelName::none && size > 1 && (candidate.contents.are_folders || candidate.has_own_names)) {
    return true;
  }
  // A class has more students than sections.
  const bool has_many = candidate.contents.are_folders ? size >= entries : size > std::max<std::size_t>(entries, 2);
  return candidate.may_hold_students() && candidate.has_own_names && has_many;
}

std::vector<Candidate> candidates_among(const Place& place, const std::vector<FolderEntry>& entries,
                                        const ReadOptions& options, int levels_left) {
  const std::size_t archives = std::ranges::count_if(entries, holds_files) - std::ranges::count_if(entries, is_folder);
  const std::vector<LevelName> names = level_names(entries);
  const bool is_alone = count_stems(entries) == 1;
  const std::set<std::string> like_students = named_like_students(entries);
  std::vector<Candidate> candidates;
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const FolderEntry& entry = entries[index];
    const bool is_among_few =
        is_folder(entry) ? entries.size() <= k_most_unnamed_folders : archives <= k_most_unnamed_archives;
    if (!holds_files(entry) || (!is_among_few && names[index] != LevelName::word)) {
      continue;
    }
    if (auto candidate = look_into(place, entry, names[index], is_alone, options, levels_left)) {
      candidate->may_be_a_student = names[index] != LevelName::none && like_students.contains(entry.name);
      candidates.push_back(std::move(*candidate));
    }
  }
  compare_names(candidates);
  return candidates;
}

/// A team's folder may have one for each member.
bool holds_own_logins(const Candidate& candidate) {
  return candidate.shows_students() && candidate.contents.are_logins && candidate.has_own_names &&
         !is_team_name(candidate.name);
}

/// Beside sections, another may have a single student.
void add_sections_of_one(const Place& place, const std::vector<FolderEntry>& entries, const ReadOptions& options,
                         Levels& levels) {
  const std::vector<LevelName> names = level_names(entries);
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const std::string& name = entries[index].name;
    if (names[index] == LevelName::none || levels.sure.contains(name)) {
      continue;
    }
    std::optional<Place> inner = place.enter(entries[index], options.limits);
    if (inner && entries_with_code(*inner, options).size() == 1 && !is_project(*inner)) {
      std::erase(levels.doubtful, name);
      levels.sure.emplace(name, std::move(*inner));
    }
  }
}

/// As "2024/ann" and "2025/bo" are.
bool are_all_sections_of_one(const Place& place, const std::vector<FolderEntry>& entries, const ReadOptions& options) {
  if (entries.size() < 2 || std::ranges::count(level_names(entries), LevelName::none) > 0 ||
      !named_like_students(entries).empty()) {
    return false;
  }
  std::set<std::string> students;
  return std::ranges::all_of(entries, [&](const FolderEntry& entry) {
    const std::optional<Place> inner = place.enter(entry, options.limits);
    const std::vector<FolderEntry> held = inner ? entries_with_code(*inner, options) : std::vector<FolderEntry>();
    return held.size() == 1 && holds_files(held.front()) && !names_a_part(stem_of(held.front())) &&
           !inner->root->is_repository(inner->folder) && students.insert(lower_case(stem_of(held.front()))).second;
  });
}

Levels levels_within(const Place& place, const ReadOptions& options, int levels_left) {
  std::vector<FolderEntry> entries = entries_with_code(place, options);
  if (has_page_beside_folders(place, options)) {
    std::erase_if(entries, is_listing_page);
  }
  const std::vector<Candidate> candidates = candidates_among(place, entries, options, levels_left);
  const bool all_hold_logins = std::ranges::count_if(candidates, holds_own_logins) == std::ssize(entries);
  const std::size_t stems = count_stems(entries);
  Levels levels;
  std::vector<std::string> striking;
  for (const Candidate& candidate : candidates) {
    if (all_hold_logins || is_surely_a_level(candidate, stems == 1)) {
      levels.sure.emplace(candidate.name, candidate.place);
    } else if (may_be_a_level(candidate, stems)) {
      levels.doubtful.push_back(candidate.name);
      if (candidate.named != LevelName::none ||
          (candidate.shows_students() &&
           (candidate.contents.are_logins || candidate.contents.names.size() >= k_many_students))) {
        striking.push_back(candidate.name);
      }
    }
  }
  if (!levels.sure.empty() || are_all_sections_of_one(place, entries, options)) {
    add_sections_of_one(place, entries, options, levels);
  } else if (2 * levels.doubtful.size() <= entries.size()) {
    levels.doubtful = std::move(striking);
  }
  return levels;
}

}  // namespace

Levels find_levels(const Place& place, const ReadOptions& options) {
  return levels_within(place, options, k_most_levels);
}

bool is_project(const Place& place) { return std::ranges::any_of(place.entries, marks_a_project); }

}  // namespace twinprint
