#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "core/intake/read.hpp"
#include "core/intake/submitter.hpp"

namespace twinprint {

/// A submission that has been found, and can be read.
struct Entry {
  std::string name;  ///< No other in its Listing has it.
  /// Whom the name of a plain entry stands for: "s01" for "s01", "s01.git", "s01.tar.gz" and "s01.py". Empty unless the
  /// name comes from a list of submissions, as "solution.py" on its own names nobody.
  std::string person;
  std::filesystem::path location;  ///< Where it lies; for an entry of a compressed folder, as if that were a folder.
  /// As read_path(), but it never throws for its own files. Call it once; entries can be read in parallel. An attempt's
  /// Origin has no commit; its `ref` says which attempt it is, and `claimed` is the platform's time, if that has a
  /// zone.
  std::function<void(const VersionVisitor&)> read;
  std::vector<Submitter> submitters;  ///< In place of `person`, under a layout.
  /// The entries at the top of the folder that hold its code. Under the plain layout, these are the submissions.
  std::set<std::string> top_names;
  /// Where its files and folders lie, by their paths in the submission. Those of the last attempt come first.
  std::vector<std::pair<std::string, std::filesystem::path>> parts;
};

struct Listing {
  std::vector<Entry> entries;       ///< By name.
  std::vector<std::string> notes;   ///< Which layouts and levels were found.
  std::vector<std::string> doubts;  ///< Why the grouping may be wrong, each with its remedy.
};

/// The submissions in some folders or compressed folders, as docs/platforms.md describes. `layout` is a layout's name
/// or a pattern; empty: whichever is recognised. `options` must outlive the entries. Throws Error if a path cannot be
/// listed, or if the layout is unknown or fits nothing.
Listing list_submissions(std::span<const std::filesystem::path> paths, const ReadOptions& options,
                         std::string_view layout = {});

inline Listing list_submissions(const std::filesystem::path& path, const ReadOptions& options) {
  return list_submissions(std::span(&path, 1), options);
}

/// As list_submissions(), but a single source file, a Git repository or a project (it has a `src` folder or a build
/// file at its top) is one entry, and `layout` holds only where it fits. For past terms and public solutions.
Listing list_archive(const std::filesystem::path& path, const ReadOptions& options, std::string_view layout = {});

/// Whether the path is a single source file or a Git repository. Throws Error if it does not exist.
bool is_one_submission(const std::filesystem::path& path);

/// "alice" also for "alice/" and for "." in that folder.
std::string name_of_path(const std::filesystem::path& path);

/// The path as one entry, named after it. Throws Error if it does not exist.
Entry single_entry(const std::filesystem::path& path, const ReadOptions& options, History history);

}  // namespace twinprint
