#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "core/intake/read.hpp"
#include "core/source/folder.hpp"

namespace twinprint {

/// A file or folder that belongs to a submission.
struct Part {
  std::string source;  ///< Its path in the ClassFolder.
  std::string path;    ///< Its path in the submission. Empty for a folder or compressed folder that is its top.
  FolderEntry::Kind kind = FolderEntry::Kind::file;
};

/// As read_path(), but it never throws for its own files. Call it once.
using VersionReader = std::function<void(const VersionVisitor&)>;

/// A folder or compressed folder that holds many submissions. Paths are relative to it. Members throw Error if it is
/// damaged.
class ClassFolder {
 public:
  explicit ClassFolder(std::filesystem::path location) : m_location(std::move(location)) {}
  ClassFolder(const ClassFolder&) = delete;
  ClassFolder& operator=(const ClassFolder&) = delete;
  virtual ~ClassFolder() = default;

  const std::filesystem::path& location() const { return m_location; }
  virtual bool is_compressed() const = 0;

  /// By name, without hidden files and macOS leftovers. Throws Error if there are more than `most`.
  virtual std::vector<FolderEntry> list(const std::string& folder, std::uint64_t most) const = 0;
  virtual bool is_repository(const std::string& folder) const = 0;
  /// Those of the files that can be read, as long as they have no more than `most` bytes together.
  virtual std::map<std::string, std::string> load(const std::set<std::string>& files, std::uint64_t most) const = 0;
  /// A compressed folder in this one. Throws Error if it is past the limits.
  virtual std::shared_ptr<const ClassFolder> open(const std::string& file, const Limits& limits) const = 0;
  /// Reads each list of parts as a submission with limits of its own. No part may lie in another. `options` must
  /// outlive the readers.
  virtual std::vector<VersionReader> readers(std::span<const std::vector<Part>> submissions,
                                             const ReadOptions& options) const = 0;

 private:
  std::filesystem::path m_location;
};

/// One folder of a ClassFolder, and those of its entries that are in question.
struct Place {
  std::shared_ptr<const ClassFolder> root;
  std::string folder;
  std::vector<FolderEntry> entries;

  /// The top of a folder or compressed folder. Throws Error.
  static Place at(const std::filesystem::path& path);

  std::string source_of(std::string_view name) const;
  std::filesystem::path location() const { return folder.empty() ? root->location() : root->location() / folder; }
  /// Into a folder or compressed folder. None for any other entry, and for one that is damaged or past the limits.
  std::optional<Place> enter(const FolderEntry& entry, const Limits& limits) const;
};

bool is_folder(const FolderEntry& entry);
/// A folder, or a compressed folder going by its name.
bool holds_files(const FolderEntry& entry);
/// False for what can be nobody's code going by its name, such as "grades.csv".
bool may_hold_source(const FolderEntry& entry, const ReadOptions& options);
/// "s01" for "s01", "s01.git", "s01.tar.gz" and "s01.py". A folder keeps its dots, as in "ann.lee".
std::string stem_of(const FolderEntry& entry);

}  // namespace twinprint
