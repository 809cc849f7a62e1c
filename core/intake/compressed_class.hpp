#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>

#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

/// One compressed folder that holds many submissions, as course platforms hand them out. Members throw Error if it is
/// damaged.
class CompressedClass {
 public:
  /// Looks at the names only. Folders that wrap everything else are passed through.
  explicit CompressedClass(std::filesystem::path file);

  const std::set<std::string>& entry_names() const { return m_entry_names; }
  bool is_folder(const std::string& name) const { return m_folder_names.contains(name); }

  /// Each entry as a submission with limits of its own, by name.
  std::map<std::string, RawTree> read(const ReadOptions& options) const;

 private:
  std::filesystem::path m_file;
  std::size_t m_wrappers = 0;
  std::set<std::string> m_entry_names;
  std::set<std::string> m_folder_names;
};

}  // namespace twinprint
