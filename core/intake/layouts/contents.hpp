#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/intake/class_folder.hpp"

namespace twinprint {

/// What most entries of a folder look like.
struct Contents {
  std::set<std::string> names;  ///< Without their endings.
  bool are_folders = false;     ///< Or compressed folders.
  bool are_parts = false;       ///< Of one person's work: "part1", "tests", "v2".
  bool are_logins = false;      ///< "s01", "ab1234", or e-mail addresses.
  bool are_full_names = false;  ///< "Ann Lee", but also "Bubble Sort".
  bool are_numbered = false;    ///< Digits alone, which students, attempts and dates all have.
  bool are_alike = false;       ///< Repositories, compressed folders, or folders with a source file of the same name.
};

Contents contents_of(const Place& place, const std::vector<FolderEntry>& entries, const ReadOptions& options);

/// Whether people give this name to a task, a version or a part of a program.
bool names_a_part(std::string_view name);

enum class LevelName {
  none,
  year,  ///< Which could be a student's number too.
  word,  ///< "section-B", "fall2024", "submissions".
};

LevelName level_name(std::string_view name);

/// The level_name() of each entry. Among students' numbers, "2024" is one too.
std::vector<LevelName> level_names(const std::vector<FolderEntry>& entries);

/// The entries whose names may as well be students': all of them if most are not named as levels, and else those that
/// differ only before the telling word, as "ann_tutorial3" and "bo_tutorial3" do.
std::set<std::string> named_like_students(const std::vector<FolderEntry>& entries);

/// Whether it is an "index.html" such as platforms and file servers put beside what they list.
bool is_listing_page(const FolderEntry& entry);

/// Whether the entries with code are such a page, and besides it only folders or compressed folders.
bool has_page_beside_folders(const Place& place, const ReadOptions& options);

}  // namespace twinprint
