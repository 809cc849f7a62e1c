#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/intake/layouts/work.hpp"

namespace twinprint {

/// How to tell whose each file is.
struct Grouping {
  bool is_plain = false;         ///< Each entry is one submission, whatever it looks like.
  std::optional<Layout> layout;  ///< None: whichever is recognised.
  bool is_archive = false;       ///< `layout` then holds only where it fits, and a project is no class.
};

/// What was found in one folder or compressed folder.
struct FoundClass {
  std::filesystem::path top;  ///< Below any folders that wrap all of a compressed folder.
  bool is_project = false;    ///< Of an archive: it is one submission.
  bool fits_layout = false;   ///< Some of it fits the layout that was asked for.
  std::vector<Work> work;
  std::vector<std::string> notes;   ///< How it was read, if not entry by entry.
  std::vector<std::string> doubts;  ///< Why the grouping may be wrong.
};

/// Goes down through sections and years to the students. Throws Error if the path cannot be listed.
FoundClass search_class(const std::filesystem::path& path, const Grouping& grouping, const ReadOptions& options);

}  // namespace twinprint
