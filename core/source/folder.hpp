#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "core/source/gate.hpp"

namespace twinprint {

struct FolderEntry {
  enum class Kind { file, folder, link, other };

  std::string name;
  Kind kind = Kind::other;
};

/// A folder's entries by name, for as long as `go_on` holds for their names. Throws Error.
std::vector<FolderEntry> list_folder(const std::filesystem::path& folder,
                                     const std::function<bool(const std::string& name)>& go_on = {});

/// Passes all in `root` through the gate, shallow files first, as if it were the submission's folder `under`. It
/// follows no link below `root`.
void walk_folder(const std::filesystem::path& root, Gate& gate, const std::string& under = {});

/// Opens a regular file. Throws Error.
Descriptor open_regular_file(const std::filesystem::path& file);

/// The file on disk, to be offered under `path`.
OfferedFile file_on_disk(const std::filesystem::path& file, std::string path);

}  // namespace twinprint
