#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/path_filter.hpp"
#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"
#include "core/util/file.hpp"

namespace twinprint {

/// A file that is only read if the gate wants it. Both functions throw Error, which then becomes Skipped.
struct OfferedFile {
  std::string path;
  /// Its bytes, or none if there are more than `most`.
  std::function<std::optional<std::string>(std::uint64_t most)> load;
  /// Set for a file on disk, so that a compressed folder need not fit in memory.
  std::function<Descriptor()> open;
};

/// Gathers one RawTree. Folders, compressed folders and Git trees all pass through it, so they share one set of filters
/// and limits. Whatever it turns away is listed. Not thread-safe.
class Gate {
 public:
  using NameTest = std::function<bool(std::string_view path)>;

  /// `options` must outlive it. Files that fail `could_be_source` are not read and count against no size limit.
  Gate(const ReadOptions& options, NameTest could_be_source);

  /// A walker calls this for each file or folder that it meets, and stops when it gives false.
  bool count_entry(std::string_view path);
  /// Counts the size of a Git tree against the same limit, whatever entries it turns out to hold.
  bool count_listing(std::size_t bytes);
  /// Counts unpacked bytes. False once there are too many.
  bool count_unpacked(std::uint64_t bytes);
  bool may_unpack() const { return m_unpacked_bytes <= m_limits.archive_bytes; }

  /// Whether the path passes the filters and is not too deep or long.
  bool admits(std::string_view path, PathFilter::Kind kind);

  /// Takes a source file, opens a compressed folder as if it were a folder, or lists the file as skipped.
  void offer(const OfferedFile& file);
  /// Opens a compressed folder whatever its name. With an empty path it is the submission itself.
  void offer_archive(const OfferedFile& file);
  /// Lists a symbolic link, submodule or the like, unless the filters leave it out anyway.
  void offer_not_held(std::string_view path, std::string_view what);

  /// Lists an item, once for each path and reason.
  void skip(std::string_view path, Skipped::Reason reason, std::string message);

  RawTree finish() &&;

 private:
  struct Listing {
    std::map<std::string, std::string, std::less<>> messages;  ///< By path.
    std::uint64_t unlisted = 0;
  };

  void take_source(const OfferedFile& file);
  void unpack(const OfferedFile& file);
  void skip_over_limit(std::string_view path, std::string_view what, std::uint64_t Limits::* limit);
  bool refuses_lfs_pointer(std::string_view path, std::string_view bytes);

  const Limits& m_limits;
  PathFilter m_filter;
  NameTest m_could_be_source;
  std::vector<RawFile> m_files;
  std::map<Skipped::Reason, Listing> m_skipped;
  std::uint64_t m_entries = 0;
  std::uint64_t m_source_bytes = 0;
  std::uint64_t m_unpacked_bytes = 0;
  std::uint64_t m_nesting = 0;
};

}  // namespace twinprint
