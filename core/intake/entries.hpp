#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "core/intake/read.hpp"

namespace twinprint {

/// A submission that has been found, and can be read.
struct Entry {
  std::string name;
  /// Whom the name stands for: "s01" for "s01", "s01.git", "s01.tar.gz" and "s01.py". Empty unless the name comes
  /// from a list of submissions, as "solution.py" on its own names nobody.
  std::string person;
  std::filesystem::path location;  ///< Where it lies; for an entry of a compressed folder, as if that were a folder.
  /// As read_path(), but it never throws for its own files. Call it once; entries can be read in parallel.
  std::function<void(const VersionVisitor&)> read;
};

/// The entries of a folder or of a course platform's compressed folder, by name, without hidden files and macOS
/// leftovers. `options` must outlive them. Throws Error if the path cannot be listed.
std::vector<Entry> list_submissions(const std::filesystem::path& path, const ReadOptions& options);

/// As list_submissions(), but a single source file, a Git repository or a project (it has a `src` folder or a build
/// file at its top) is one entry. For past terms and public solutions.
std::vector<Entry> list_archive(const std::filesystem::path& path, const ReadOptions& options);

/// Whether the path is a single source file or a Git repository. Throws Error if it does not exist.
bool is_one_submission(const std::filesystem::path& path);

/// "alice" also for "alice/" and for "." in that folder.
std::string name_of_path(const std::filesystem::path& path);

/// The path as one entry, named after it. Throws Error if it does not exist.
Entry single_entry(const std::filesystem::path& path, const ReadOptions& options, History history);

}  // namespace twinprint
