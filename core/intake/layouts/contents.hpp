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

}  // namespace twinprint
