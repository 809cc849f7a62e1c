#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

/// Whether an entry of a folder of submissions is a hidden file or a system's leftover, and so nobody's work.
bool is_clutter(std::string_view name);

/// One archive that holds many submissions, as course platforms hand them out. Members throw Error if it is damaged.
class ClassArchive {
 public:
  /// Looks at the names only. Folders that wrap everything else are passed through.
  explicit ClassArchive(std::filesystem::path file);

  const std::set<std::string>& entry_names() const { return m_entry_names; }

  /// Each entry as a submission with limits of its own, by name.
  std::map<std::string, RawTree> read(const ReadOptions& options) const;

 private:
  std::filesystem::path m_file;
  std::size_t m_wrappers = 0;
  std::set<std::string> m_entry_names;
};

}  // namespace twinprint
